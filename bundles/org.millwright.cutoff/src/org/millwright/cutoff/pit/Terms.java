package org.millwright.cutoff.pit;

import java.util.List;

/**
 * The prices, costs and capacities of one year. A capacity may be infinite.
 *
 * @param prices one for each metal
 */
public record Terms(
    List<Double> prices,
    double miningCost,
    double processingCost,
    double fixedCost,
    double mineCapacity,
    double millCapacity) {
  /** Copies the prices. */
  public Terms {
    prices = List.copyOf(prices);
  }
}
