package org.millwright.cutoff.internal;

import java.util.function.IntToDoubleFunction;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.model.value.PackedRows;

/**
 * Tells the blocks of a model apart: those with a grade, those with a missing-value mark, and wrong
 * ones.
 */
public final class Blocks {
  /** Some programs mark a missing value with a number like 1e30. */
  public static final double HUGE = 1e15;

  /** What a block is. */
  public enum Sort {
    GRADED,
    NO_GRADE,
    NO_TONNES,
    IMPOSSIBLE_GRADE,
    NEGATIVE_TONNES
  }

  /** Is told of each block, with its place from 1. */
  interface Visitor {
    void visit(int number, Sort sort, double tonnes, double grade);
  }

  private Blocks() {}

  /** Visits every block of a study whose units are set. */
  static void visit(CutoffStudy study, Visitor visitor) {
    double purest = CutoffSnapshot.purest(study);
    int number = 0;
    for (PackedRows run : study.getBlocks()) {
      IntToDoubleFunction tonnes = run.column("tonnes");
      IntToDoubleFunction grades = run.column("grade");
      for (int row = 0, rows = run.size(); row < rows; row++) {
        double weight = tonnes.applyAsDouble(row);
        // Adding zero turns a negative zero into a plain one.
        double grade = grades.applyAsDouble(row) + 0.0;
        visitor.visit(++number, sort(weight, grade, purest), weight, grade);
      }
    }
  }

  /** Sorts a block, given the grade of rock that is all product. */
  public static Sort sort(double tonnes, double grade, double purest) {
    if (!(Math.abs(tonnes) < HUGE) || (tonnes < 0 && (tonnes == -1 || isNines(-tonnes)))) {
      return Sort.NO_TONNES;
    }
    if (tonnes < 0) {
      return Sort.NEGATIVE_TONNES;
    }
    if (grade >= 0 && grade <= purest) {
      return Sort.GRADED;
    }
    return grade > purest && grade < HUGE && !isNines(grade)
        ? Sort.IMPOSSIBLE_GRADE
        : Sort.NO_GRADE;
  }

  private static boolean isNines(double number) {
    return Math.log10(Math.floor(number) + 1) % 1 == 0 && number >= 9;
  }
}
