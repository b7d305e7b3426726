package org.millwright.cutoff.internal;

import java.util.Arrays;
import org.millwright.cutoff.deposit.BlockCurve;
import org.millwright.cutoff.deposit.Deposit;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.model.value.PackedRows;

/**
 * Gathers blocks into a curve. Grades are mostly given to a few decimals, so it merges blocks of
 * one grade as they come, and leaves thousands to be sorted instead of millions.
 */
final class BlockGatherer implements Blocks.Visitor {
  private static final int SLOT_BITS = 18;

  /** With more entries than this, grades seldom repeat, and looking for them only takes time. */
  private static final int MOST_MERGED = 2 << SLOT_BITS;

  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  /** By the hash of a grade, the last entry that had it. A clash only leaves more to sort. */
  private final int[] latest = new int[1 << SLOT_BITS];

  private final int most;
  private double[] tonnes;
  private double[] grades;
  private int count;
  private double waste;

  private BlockGatherer(int most) {
    this.most = most;
    tonnes = new double[Math.min(most, MOST_MERGED)];
    grades = new double[tonnes.length];
  }

  /** Takes a study in which some block has a grade. */
  static Deposit curve(CutoffStudy study) {
    BlockGatherer blocks =
        new BlockGatherer(study.getBlocks().stream().mapToInt(PackedRows::size).sum());
    Blocks.visit(study, blocks);
    return new BlockCurve(blocks.tonnes, blocks.grades, blocks.count, blocks.waste);
  }

  @Override
  public void visit(int number, Blocks.Sort sort, double weight, double grade) {
    if (sort == Blocks.Sort.GRADED) {
      add(weight, grade);
    } else if (sort == Blocks.Sort.NO_GRADE) {
      waste += weight;
    }
  }

  private void add(double weight, double grade) {
    if (count < MOST_MERGED && merge(weight, grade)) {
      return;
    }
    if (count == grades.length) {
      tonnes = Arrays.copyOf(tonnes, most);
      grades = Arrays.copyOf(grades, most);
    }
    tonnes[count] = weight;
    grades[count++] = grade;
  }

  /** Adds a block to an entry of its grade, or else notes that the next entry will have it. */
  private boolean merge(double weight, double grade) {
    int slot = (int) (Double.doubleToRawLongBits(grade) * SCATTER >>> Long.SIZE - SLOT_BITS);
    if (count > 0 && Double.compare(grades[latest[slot]], grade) == 0) {
      tonnes[latest[slot]] += weight;
      return true;
    }
    latest[slot] = count;
    return false;
  }
}
