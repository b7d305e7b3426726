package org.millwright.planning.internal.ledger;

import java.util.List;
import org.millwright.planning.Product;

/**
 * One product in one period.
 *
 * @param flows what happens at each of its stages
 * @param lost the demand that is not served; it is 0 for a product with no shortage cost
 * @param stock the stock at the end, which is below the safety stock if the plan falls short
 */
public record Entry(
    Product product, int period, double rawInput, List<Flow> flows, double lost, double stock) {
  /** Less than this share of the quantities at hand is rounding. */
  private static final double ROUNDING = 1e-12;

  /** Returns the quantity of a product below which a difference is rounding. */
  static double dust(Product product) {
    return ROUNDING
        * (product.openingStock()
            + product.safetyStock()
            + product.demand().stream().mapToDouble(Double::doubleValue).sum());
  }

  /** Books some raw input onto the stock that was there before. */
  static Entry of(Product product, int period, double rawInput, double before, double dust) {
    List<Flow> flows = Flow.along(product.routes().get(period), rawInput);
    double demand = product.demand().get(period);
    double lack = product.safetyStock() + demand - before - Flow.output(flows, rawInput);
    if (Math.abs(lack) < dust) {
      lack = 0;
    }
    double lost = product.prices().shortage().isPresent() ? Math.max(0, Math.min(demand, lack)) : 0;
    return new Entry(product, period, rawInput, flows, lost, product.safetyStock() + (lost - lack));
  }

  /** Returns what leaves the line. */
  public double output() {
    return Flow.output(flows, rawInput);
  }

  /** Returns what is asked for. */
  public double demand() {
    return product.demand().get(period);
  }

  /** Tells whether the line is set up for the product. */
  public boolean isMade() {
    return rawInput > 0;
  }
}
