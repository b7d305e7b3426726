package org.millwright.planning.rule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.internal.ledger.Entry;
import org.millwright.planning.internal.ledger.Ledger;

/** A weighted sum of a plan's quantities. It never changes. */
public final class PlanSum {
  /**
   * Gives the weight of a quantity, by the places of its product and its period in the snapshot.
   */
  @FunctionalInterface
  public interface Weight {
    /** Returns it. */
    double of(int product, int period);
  }

  private final int periods;

  /** By quantity, and then by product and period. */
  private final double[][] weights;

  private PlanSum(int periods, double[][] weights) {
    this.periods = periods;
    this.weights = weights;
  }

  /** Returns the sum of one quantity over all products. The weights are asked for at once. */
  public static PlanSum of(PlanningProblem problem, PlanQuantity quantity, Weight weight) {
    int periods = problem.periods().size();
    double[][] weights =
        new double[PlanQuantity.values().length][problem.products().size() * periods];
    Arrays.setAll(weights[quantity.ordinal()], cell -> weight.of(cell / periods, cell % periods));
    if (!Arrays.stream(weights[quantity.ordinal()]).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("A weight of " + quantity + " is no finite number");
    }
    return new PlanSum(periods, weights);
  }

  /** Returns this sum and another of the same snapshot. */
  public PlanSum plus(PlanSum other) {
    return new PlanSum(
        periods,
        IntStream.range(0, weights.length)
            .mapToObj(
                quantity ->
                    IntStream.range(0, weights[quantity].length)
                        .mapToDouble(
                            cell -> weights[quantity][cell] + other.weights[quantity][cell])
                        .toArray())
            .toArray(double[][]::new));
  }

  /** Returns one weight. */
  public double weight(PlanQuantity quantity, int product, int period) {
    return weights[quantity.ordinal()][product * periods + period];
  }

  /** Tells whether no weight is below 0. */
  public boolean isNeverNegative() {
    return Arrays.stream(weights).flatMapToDouble(Arrays::stream).allMatch(weight -> weight >= 0);
  }

  /** Tells whether each product's weight of a quantity is the same in all periods. */
  public boolean isSteady(PlanQuantity quantity) {
    double[] own = weights[quantity.ordinal()];
    return IntStream.range(0, own.length)
        .allMatch(cell -> Double.compare(own[cell], own[cell - cell % periods]) == 0);
  }

  /** Returns what the sum comes to in each period. */
  double[] byPeriod(PlanningProblem problem, ProductionPlan plan) {
    List<Entry> entries = Ledger.of(problem, plan).entries();
    double[] sums = new double[periods];
    for (int cell = 0; cell < entries.size(); cell++) {
      for (PlanQuantity quantity : PlanQuantity.values()) {
        sums[cell % periods] +=
            weights[quantity.ordinal()][cell] * amount(quantity, entries.get(cell));
      }
    }
    return sums;
  }

  private static double amount(PlanQuantity quantity, Entry entry) {
    return switch (quantity) {
      case RAW_INPUT -> entry.rawInput();
      case OUTPUT -> entry.output();
      case STOCK -> Math.max(0, entry.stock());
      case SETUP -> entry.isMade() ? 1 : 0;
    };
  }
}
