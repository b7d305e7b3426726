package org.millwright.planning;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How a product of a factory is made or bought, and stored.
 *
 * @param leadTime the periods from the start of a lot until its output is in stock
 * @param lotRule the sizes that a lot may have
 * @param maxStock the most stock at the end of a period
 * @param backlogCost the cost of a unit that is one period late; with none, demand cannot wait
 * @param components what a unit of raw input draws
 * @param receipts what open orders bring in each period; it is empty if there are none
 */
public record Supply(
    int leadTime,
    LotRule lotRule,
    OptionalDouble maxStock,
    OptionalDouble backlogCost,
    List<Component> components,
    List<Double> receipts) {
  /** That of a bulk product on a single line. */
  public static final Supply PLAIN =
      new Supply(
          0, LotRule.ANY, OptionalDouble.empty(), OptionalDouble.empty(), List.of(), List.of());

  /** A lot is 0, or at least the least and a whole number of the multiple, unless that is 0. */
  public record LotRule(double least, double multiple) {
    /** Allows every size. */
    public static final LotRule ANY = new LotRule(0, 0);

    private static final double ROUNDING = 1e-9;

    /** Returns the smallest lot of at least some size above 0. */
    public double roundedUp(double size) {
      double lot = Math.max(size, least);
      return multiple > 0 ? Math.max(1, Math.ceil(lot / multiple - ROUNDING)) * multiple : lot;
    }
  }

  /** Some units of another product, by its name. */
  public record Component(String product, double quantity) {}

  /** Copies the lists. */
  public Supply {
    components = List.copyOf(components);
    receipts = List.copyOf(receipts);
  }

  /** Returns what open orders bring in a period. */
  public double received(int period) {
    return period < receipts.size() ? receipts.get(period) : 0;
  }
}
