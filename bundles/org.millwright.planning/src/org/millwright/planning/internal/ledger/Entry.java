package org.millwright.planning.internal.ledger;

import java.util.List;
import org.millwright.planning.Product;
import org.millwright.planning.Setup;

/**
 * One product in one period.
 *
 * @param flows what happens to the lot that is started, at each of its stages
 */
public record Entry(
    Product product, int period, double rawInput, Setup setup, List<Flow> flows, Balance balance) {
  /**
   * What comes into the stock and leaves it.
   *
   * @param output what arrives from lots
   * @param received what arrives from open orders
   * @param used what the lots of other products draw
   * @param backlog the demand that is waiting at the end
   * @param lost the demand that is given up
   * @param stock the stock at the end, which is below the safety stock if the plan falls short
   */
  public record Balance(
      double output, double received, double used, double backlog, double lost, double stock) {}

  /** Returns what arrives from lots. */
  public double output() {
    return balance.output();
  }

  /** Returns the demand that is given up. */
  public double lost() {
    return balance.lost();
  }

  /** Returns the stock at the end. */
  public double stock() {
    return balance.stock();
  }

  /** Returns what the lot that is started will give. */
  public double lotOutput() {
    return Flow.output(flows, rawInput);
  }

  /** Returns what is asked for. */
  public double demand() {
    return product.demand().get(period);
  }

  /** Tells whether a lot is started. */
  public boolean isMade() {
    return rawInput > 0;
  }
}
