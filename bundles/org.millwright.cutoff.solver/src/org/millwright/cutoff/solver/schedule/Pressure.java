package org.millwright.cutoff.solver.schedule;

/**
 * The capacities as an augmented Lagrangian: each row has a price that rises with its use, and that
 * drifts until the use meets the capacity. It stands in for the exact choice of destinations, which
 * is too slow to follow each move.
 */
final class Pressure {
  private static final double DRIFT = 0.05;

  /** What a little more of each row costs now. */
  final double[] marginal;

  private final Site site;
  private final double[] use;
  private final double[] prices;
  private final double[] stiffness;

  /** What the last changes have cost. */
  private double cost;

  /**
   * @param softness so many blocks too many raise a price by what the rock is worth
   */
  Pressure(Site site, double[] start, double softness) {
    this.site = site;
    prices = start.clone();
    marginal = new double[prices.length];
    use = new double[prices.length];
    stiffness = new double[prices.length];
    double[] totals = new double[prices.length];
    double[] squares = new double[prices.length];
    for (int block = 0; block < site.size; block++) {
      site.visitUse(
          block,
          site.bestOption(block, 0, marginal, 1),
          1,
          (row, amount) -> {
            totals[row] += amount;
            squares[row] += amount * amount;
          });
    }
    for (int row = 0; row < prices.length; row++) {
      int measure = site.row(row / site.years == Site.STOCK ? Site.MILL : row / site.years, 0);
      // The worth of a unit is the turnover over the total, and a typical block takes the squares
      // over the total.
      stiffness[row] =
          Double.isFinite(site.capacity[row]) && squares[measure] > 0
              ? site.turnover
                  * site.discount[row % site.years]
                  / site.discount[0]
                  / (softness * squares[measure])
              : 0;
    }
  }

  void add(int row, double amount) {
    if (stiffness[row] > 0) {
      use[row] += amount;
      double next = price(row);
      cost += (next * next - marginal[row] * marginal[row]) / (2 * stiffness[row]);
      marginal[row] = next;
    }
  }

  /** Returns the cost of the changes since it was last asked. */
  double takeCost() {
    double taken = cost;
    cost = 0;
    return taken;
  }

  /** Returns what a row has left, which is below 0 if it is exceeded. */
  double room(int row) {
    return site.capacity[row] - use[row];
  }

  void drift() {
    for (int row = 0; row < prices.length; row++) {
      if (stiffness[row] > 0) {
        prices[row] += DRIFT * (price(row) - prices[row]);
        marginal[row] = price(row);
      }
    }
  }

  double[] prices() {
    return prices.clone();
  }

  private double price(int row) {
    return Math.max(0, prices[row] - stiffness[row] * room(row));
  }
}
