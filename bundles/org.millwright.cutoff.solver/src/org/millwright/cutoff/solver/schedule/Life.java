package org.millwright.cutoff.solver.schedule;

/** The range of the number of years for which the mine is open. */
record Life(int shortest, int longest) {
  /** Returns the most that being open earns, if each row of an open year is sold at a price. */
  double bestValue(Site site, double[] prices) {
    double value = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int year = 0; year < longest; year++) {
      value -= site.fixedCost[year];
      for (int row = year; row < prices.length; row += site.years) {
        value += prices[row] > 0 ? prices[row] * site.capacity[row] : 0;
      }
      best = year + 1 >= shortest ? Math.max(best, value) : best;
    }
    return best;
  }
}
