package org.millwright.planning.solver.bound;

import java.util.Arrays;

/**
 * Lot sizing for one part with unlimited hours and with backlog, by Zangwill's recursion. In some
 * best plan each lot serves one run of periods around its own, so the time is quadratic in the
 * periods.
 */
final class SinglePart {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /**
   * By period of arrival, the cost of a lot and that of a unit; the first is infinite for no lot.
   */
  final double[] fixed;

  final double[] unit;

  /** By period, the cost of each unit that has not yet arrived, or infinity. */
  final double[] delay;

  /** By period, what arrives in the best plan. */
  final double[] output;

  private final int periods;

  /** The least cost of the periods before each, and the lot that serves the last of them. */
  private final double[] least;

  private final int[] lot;

  /** For each lot, the first period that it serves. */
  private final int[] first;

  SinglePart(int periods) {
    this.periods = periods;
    fixed = new double[periods];
    unit = new double[periods];
    delay = new double[periods];
    output = new double[periods];
    least = new double[periods + 1];
    lot = new int[periods + 1];
    first = new int[periods + 1];
  }

  /** Returns the least cost of a need that never falls, given from 0 before the first period on. */
  double solve(double[] need) {
    Arrays.fill(least, 1, periods + 1, NEVER);
    for (int arrival = 0; arrival < periods; arrival++) {
      if (need[arrival + 1] <= need[arrival] && least[arrival] <= least[arrival + 1]) {
        least[arrival + 1] = least[arrival];
        lot[arrival + 1] = -1;
      }
      double before =
          fixed[arrival] < NEVER ? fixed[arrival] + reachBack(arrival, unit[arrival], need) : NEVER;
      for (int last = arrival; before < NEVER && last < periods; last++) {
        double cost = before + unit[arrival] * (need[last + 1] - need[arrival]);
        if (cost < least[last + 1]) {
          least[last + 1] = cost;
          lot[last + 1] = arrival;
        }
      }
    }
    double cost = reachBack(periods, 0, need);
    Arrays.fill(output, 0);
    for (int end = first[periods];
        cost < NEVER && end > 0;
        end = lot[end] < 0 ? end - 1 : first[lot[end]]) {
      if (lot[end] >= 0) {
        output[lot[end]] = need[end] - need[first[lot[end]]];
      }
    }
    return cost;
  }

  /** Returns the least cost of all before an arrival, some of which may wait for it. */
  private double reachBack(int arrival, double price, double[] need) {
    double best = least[arrival];
    first[arrival] = arrival;
    double rate = price;
    double waited = 0;
    for (int from = arrival - 1; from >= 0 && delay[from] < NEVER; from--) {
      rate += delay[from];
      waited += rate * (need[from + 1] - need[from]);
      if (least[from] + waited < best) {
        best = least[from] + waited;
        first[arrival] = from;
      }
    }
    return best;
  }
}
