package org.millwright.cutoff.solver.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.millwright.cutoff.pit.Move;

/**
 * A solution of the linear relaxation, in which a block may have shares of several options. Parts
 * of one level are merged.
 *
 * @param levels that of each part
 * @param open how far the mine is open in each year
 * @param prices the dual price of each row
 */
record Mix(
    Site site, Partition partition, double[] levels, double[] open, double[] prices, double value) {
  private static final double SAME = 1e-8;

  /** Is told of a block's share of an option. */
  @FunctionalInterface
  interface Shares {
    void add(int block, int option, double share);
  }

  /** Merges the parts whose levels differ only by rounding. */
  static Mix of(
      Site site, Partition fine, double[] levels, double[] open, double[] prices, double value) {
    int[] numbers = new int[fine.count()];
    double[] distinct = new double[numbers.length];
    int count = 0;
    for (int part :
        IntStream.range(0, numbers.length)
            .boxed()
            .sorted(Comparator.comparingDouble(each -> levels[each]))
            .toList()) {
      double level = levels[part] < SAME ? 0 : levels[part] > 1 - SAME ? 1 : levels[part];
      if (count == 0 || level > distinct[count - 1] + SAME) {
        distinct[count++] = level;
      }
      numbers[part] = count - 1;
    }
    return new Mix(
        site, fine.merged(numbers, count), Arrays.copyOf(distinct, count), open, prices, value);
  }

  void visit(Shares shares) {
    for (int block = 0; block < site.size; block++) {
      double before = 0;
      for (int segment = partition.first()[block];
          segment < partition.first()[block + 1];
          segment++) {
        double level = levels[partition.parts()[segment]];
        if (level > before) {
          shares.add(block, partition.options()[segment], level - before);
          before = level;
        }
      }
    }
  }

  double minedBy(int block, int year) {
    return levels[partition.atEndOf(block, year, site.ways)];
  }

  /** Counts the years up to the last in which anything is mined or milled. */
  int life() {
    int[] last = {-1};
    visit(
        (block, option, share) ->
            last[0] =
                Math.max(
                    last[0],
                    option % site.ways == site.dump ? option / site.ways : option % site.ways));
    return last[0] + 1;
  }

  /** Returns its value with the fixed cost paid in full. */
  double trueValue() {
    double[] sum = {-Arrays.stream(site.fixedCost, 0, life()).sum()};
    visit((block, option, share) -> sum[0] += share * site.value(block, option));
    return sum[0];
  }

  /** Returns the number of years after which closing the mine would leave the most. */
  int bestLife() {
    double[] cash = Arrays.stream(site.fixedCost).map(cost -> -cost).toArray();
    visit(
        (block, option, share) ->
            cash[option % site.ways == site.dump ? option / site.ways : option % site.ways] +=
                share * site.value(block, option));
    Arrays.parallelPrefix(cash, Double::sum);
    return 1
        + IntStream.range(0, site.years)
            .boxed()
            .max(Comparator.comparingDouble(year -> cash[year]))
            .orElseThrow();
  }

  /** Returns them in the order of the model's blocks. */
  List<Move> moves() {
    List<Move> moves = new ArrayList<>();
    visit(
        (block, option, share) ->
            moves.add(
                new Move(
                    site.blocks[block],
                    option / site.ways + 1,
                    option % site.ways == site.dump ? Move.DUMPED : option % site.ways + 1,
                    share)));
    moves.sort(Comparator.comparingInt(Move::block));
    return moves;
  }
}
