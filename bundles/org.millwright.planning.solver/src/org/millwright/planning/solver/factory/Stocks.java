package org.millwright.planning.solver.factory;

/**
 * Follows the stock of one part at a time. It is reused, since a search does so millions of times.
 */
public final class Stocks {
  private static final double ROUNDING = 5e-8;

  private final double[] gain;
  private final double[] stock;
  private double cost;
  private double breach;
  private int firstBreach;

  public Stocks(int periods) {
    gain = new double[periods];
    stock = new double[periods];
  }

  /** Serves as much demand as early as the safety stock and later draws allow. */
  public void follow(Part part, double[] lots, double[] used) {
    int last = gain.length - 1;
    addUpGains(part, lots, used);
    boolean isSoft = part.waits() || part.loses();
    // Until it is followed, the stock holds the least that each period must keep.
    stock[last] = part.safety();
    for (int period = last; isSoft && period > 0; period--) {
      stock[period - 1] = Math.max(part.safety(), stock[period] - gain[period]);
    }
    cost = 0;
    breach = 0;
    double held = part.opening();
    double unserved = 0;
    double scale = 1;
    for (int period = 0; period <= last; period++) {
      double wanted = part.demand(period) + (part.waits() ? unserved : 0);
      held += gain[period] - wanted;
      unserved = isSoft && held < stock[period] ? Math.min(wanted, stock[period] - held) : 0;
      held += unserved;
      stock[period] = held > 0 ? held : 0;
      cost +=
          part.holding() * stock[period]
              + unserved * (part.waits() ? part.backlogCost() : part.shortageCost());
      double turnover = part.safety() + part.demand(period) + used[period];
      scale = turnover > scale ? turnover : scale;
      note(period, held < part.safety() ? part.safety() - held : held - part.maxStock(), scale);
    }
    if (part.waits()) {
      cost += unserved * part.shortageCost();
      note(last, part.loses() ? 0 : unserved, scale);
    }
  }

  /** Returns the cost of holding, backlog and lost demand. */
  public double cost() {
    return cost;
  }

  /** Returns the units by which the stock is out of its range, over all periods. */
  public double breach() {
    return breach;
  }

  /** Returns the first period of a breach, if there is one. */
  public int firstBreach() {
    return firstBreach;
  }

  public double stock(int period) {
    return stock[period];
  }

  private void addUpGains(Part part, double[] lots, double[] used) {
    for (int period = 0; period < gain.length; period++) {
      int start = period - part.lead();
      gain[period] =
          part.received(period)
              - used[period]
              + (start >= 0 && lots[start] > 0 ? lots[start] * part.start(start).yield() : 0);
    }
  }

  private void note(int period, double units, double scale) {
    if (units > ROUNDING * scale) {
      firstBreach = breach > 0 ? firstBreach : period;
      breach += units;
    }
  }
}
