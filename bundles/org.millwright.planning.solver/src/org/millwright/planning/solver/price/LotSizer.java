package org.millwright.planning.solver.price;

import java.util.Arrays;
import org.millwright.planning.solver.line.Item;
import org.millwright.planning.solver.line.Line;

/**
 * The cheapest plan for one product alone, when hours have prices and no limit. It is Wagner and
 * Whitin's recursion (1958), in which a lot covers a run of periods, with lost demand added.
 */
final class LotSizer {
  private static final int LOST = -1;

  private final Line line;
  private final double[] unitCost;
  private final double[] setupCost;
  private final double[] holdingCost;

  /** The least cost of all demand before each period. */
  private final double[] least;

  /** The period whose lot serves each period, on the cheapest way to it. */
  private final int[] source;

  LotSizer(Line line) {
    this.line = line;
    unitCost = new double[line.periods()];
    setupCost = new double[line.periods()];
    holdingCost = new double[line.periods()];
    least = new double[line.periods() + 1];
    source = new int[line.periods()];
  }

  /** Returns the least cost with the hours priced in, which is infinite if there is no plan. */
  double solve(Item item, Setup[] decided, double[] prices) {
    double sunk = item.fixedCost() + price(item, decided, prices);
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    least[0] = 0;
    for (int period = 0; period < source.length; period++) {
      double demand = item.demand(period);
      if (period > 0 || item.owed() == 0) {
        reach(period, LOST, least[period] + (demand > 0 ? demand * item.shortageCost() : 0));
      }
      if (decided[period] != Setup.SHUT) {
        extend(item, decided, period);
      }
    }
    return sunk + least[source.length];
  }

  /** Returns the plan that the last {@link #solve} found. */
  Column plan(int index, Setup[] decided) {
    Item item = line.item(index);
    double[] output = new double[source.length];
    boolean[] setups = new boolean[source.length];
    double cost = item.fixedCost() + item.owed() * item.unitCost(0);
    output[0] = item.owed();
    int lot = LOST;
    for (int period = source.length - 1; period >= 0; period--) {
      lot = lot != LOST && lot <= period ? lot : source[period];
      double demand = item.demand(period);
      if (lot != LOST && unitCost[lot] <= item.shortageCost()) {
        output[lot] += demand;
        cost += demand * (item.unitCost(lot) + item.holdingCost() * (period - lot));
      } else if (demand > 0) {
        cost += demand * item.shortageCost();
      }
      setups[period] = output[period] > 0 || decided[period] == Setup.OPEN;
      cost += setups[period] ? item.setupCost() : 0;
    }
    return Column.plan(line, index, cost, output, setups);
  }

  /** Prices each period, and returns the cost of the setups that are open whatever is made. */
  private double price(Item item, Setup[] decided, double[] prices) {
    double sunk = 0;
    double perHour = 1 / line.usualHours();
    for (int period = 0; period < source.length; period++) {
      double run = 0;
      double setup = 0;
      double kept = 0;
      for (int slot = line.slot(period, 0); slot < line.slot(period + 1, 0); slot++) {
        if (prices[slot] > 0) {
          run += prices[slot] * item.hours(slot);
          setup += prices[slot] * item.setupHours(slot);
          kept += prices[slot] * item.stockHours(slot);
        }
      }
      unitCost[period] = item.unitCost(period) + run * perHour;
      setupCost[period] = item.setupCost() + setup * perHour;
      holdingCost[period] = item.holdingCost() + kept * perHour;
      if (decided[period] == Setup.OPEN) {
        sunk += setupCost[period];
        setupCost[period] = 0;
      }
    }
    return sunk;
  }

  /** Lets a lot cover one period after another, until losing or making anew is surely cheaper. */
  private void extend(Item item, Setup[] decided, int lot) {
    double shortage = item.shortageCost();

    double each = unitCost[lot];
    double cost =
        least[lot]
            + setupCost[lot]
            + item.demand(lot) * Math.min(each, shortage)
            + (lot == 0 ? item.owed() * each : 0);
    reach(lot, lot, cost);
    for (int period = lot + 1; period < source.length; period++) {
      each += holdingCost[period - 1];
      double demand = item.demand(period);
      if (each > shortage
          || (decided[period] != Setup.SHUT
              && demand * (each - unitCost[period]) > setupCost[period])) {
        return;
      }
      cost += demand * each;
      reach(period, lot, cost);
    }
  }

  private void reach(int period, int lot, double cost) {
    if (cost < least[period + 1]) {
      least[period + 1] = cost;
      source[period] = lot;
    }
  }
}
