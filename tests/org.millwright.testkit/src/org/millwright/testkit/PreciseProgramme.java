package org.millwright.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A small linear programme over variables from 0 up, as an oracle for tests. It is the two-phase
 * simplex method with Bland's rule in 80 digits, so no spread of costs comes near its rounding.
 */
public final class PreciseProgramme {
  private static final MathContext DIGITS = new MathContext(80);
  private static final BigDecimal DUST = new BigDecimal("1e-45");

  /** A sum of variables with a value that it must equal. */
  public static final class Row {
    private final Map<Integer, BigDecimal> terms = new HashMap<>();
    private BigDecimal value;

    private Row(double value) {
      this.value = BigDecimal.valueOf(value);
    }

    /** Adds a multiple of a variable to the sum. */
    public Row add(int variable, double factor) {
      terms.merge(variable, BigDecimal.valueOf(factor), BigDecimal::add);
      return this;
    }

    /** Lowers the value. */
    public void spend(double amount) {
      value = value.subtract(BigDecimal.valueOf(amount));
    }
  }

  private final List<Double> costs = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** Adds a variable whose cost is not below 0, and returns its number. */
  public int variable(double cost) {
    costs.add(cost);
    return costs.size() - 1;
  }

  /** Adds a sum that must equal a value. */
  public Row equalTo(double value) {
    rows.add(new Row(value));
    return rows.get(rows.size() - 1);
  }

  /** Adds a sum that must not exceed a value. */
  public Row atMost(double value) {
    return equalTo(value).add(variable(0), 1);
  }

  /** Returns the least cost, which is infinite if nothing obeys the rows. */
  public double minimum() {
    int width = costs.size();
    int height = rows.size();
    // Below the rows stand the cost, and the sum of the artificial variables that they start with.
    BigDecimal[][] table = new BigDecimal[height + 2][width + 1];
    Arrays.stream(table).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
    IntStream.range(0, width)
        .forEach(column -> table[height][column] = BigDecimal.valueOf(costs.get(column)));
    for (int index = 0; index < height; index++) {
      Row row = rows.get(index);
      BigDecimal[] cells = table[index];
      row.terms.forEach(
          (column, factor) -> cells[column] = row.value.signum() < 0 ? factor.negate() : factor);
      cells[width] = row.value.abs();
      subtract(table[height + 1], BigDecimal.ONE, cells);
    }
    int[] basis = IntStream.range(-height, 0).toArray();
    descend(table, basis, height + 1);
    if (table[height + 1][width].signum() != 0) {
      return Double.POSITIVE_INFINITY;
    }
    descend(table, basis, height);
    return table[height][width].negate().doubleValue();
  }

  /** A column that would bring an artificial variable back stays out. */
  private static void descend(BigDecimal[][] table, int[] basis, int goal) {
    int width = table[0].length - 1;
    IntPredicate improves =
        column -> table[goal][column].signum() < 0 && table[basis.length + 1][column].signum() <= 0;
    for (OptionalInt next = IntStream.range(0, width).filter(improves).findFirst();
        next.isPresent();
        next = IntStream.range(0, width).filter(improves).findFirst()) {
      int column = next.getAsInt();
      int leaving =
          IntStream.range(0, basis.length)
              .filter(row -> table[row][column].signum() > 0)
              .boxed()
              .min(
                  Comparator.<Integer, BigDecimal>comparing(
                          row -> table[row][width].divide(table[row][column], DIGITS))
                      .thenComparing(row -> basis[row]))
              .orElseThrow();
      BigDecimal pivot = table[leaving][column];
      Arrays.setAll(
          table[leaving],
          at ->
              table[leaving][at].signum() == 0
                  ? BigDecimal.ZERO
                  : table[leaving][at].divide(pivot, DIGITS));
      IntStream.range(0, table.length)
          .filter(row -> row != leaving)
          .forEach(row -> subtract(table[row], table[row][column], table[leaving]));
      basis[leaving] = column;
    }
  }

  private static void subtract(BigDecimal[] cells, BigDecimal factor, BigDecimal[] other) {
    for (int at = 0; factor.signum() != 0 && at < cells.length; at++) {
      if (other[at].signum() != 0) {
        BigDecimal left = cells[at].subtract(factor.multiply(other[at]), DIGITS);
        cells[at] = left.abs().compareTo(DUST) < 0 ? BigDecimal.ZERO : left;
      }
    }
  }
}
