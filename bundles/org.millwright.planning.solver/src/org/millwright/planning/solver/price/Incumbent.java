package org.millwright.planning.solver.price;

import java.util.Arrays;
import org.millwright.optimise.solver.Search;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.solver.line.Line;
import org.millwright.planning.solver.line.Lots;

/**
 * The best lots that any thread has found. Until some fit, they are those with the least overtime.
 */
final class Incumbent implements Goal {
  /** A fifth of the gap at which a plan counts as optimal. */
  private static final double GAP = 2e-7;

  /**
   * With a trace of time to spare everywhere, a slot that is just full has the price of its next
   * hour.
   */
  private static final double SPARE_HOURS = 1e-7;

  private final Line line;
  private final Search<ProductionPlan> search;
  private final Master pricing;
  private volatile Lots best;
  private volatile double bound;
  private boolean hasProposed;

  Incumbent(Line line, Search<ProductionPlan> search, Lots first) {
    this.line = line;
    this.search = search;
    best = first;
    hasProposed = first.fit() && search.attempt(ProductionPlan.of(first.rawInput()));
    pricing = new Master(line, SPARE_HOURS);
    take(first);
  }

  /** Returns a cost that is lower by enough to matter. */
  static double below(double cost) {
    return cost - Math.max(1e-10, GAP * cost);
  }

  Lots best() {
    return best;
  }

  double bound() {
    return bound;
  }

  /** Passes on a proved bound, unless it only says that there is no plan. */
  synchronized void raiseBound(double proved) {
    if (Double.isFinite(proved) && proved < line.ceiling()) {
      bound = Math.max(bound, Math.min(proved, best.cost()));
      search.bound(bound);
    }
  }

  @Override
  public double toBeat() {
    return Math.min(line.ceiling(), below(best.cost()));
  }

  @Override
  public synchronized void take(Lots lots) {
    if (lots.cost() <= best.cost() && (!lots.fit() || propose(lots))) {
      best = lots;
    }
  }

  /** A last small gain is not worth a result that has no prices, so it is dropped if time is up. */
  private boolean propose(Lots lots) {
    pricing.follow(lots);
    pricing.solve(Double.POSITIVE_INFINITY, search);
    if (search.isSpent()) {
      boolean isWorthIt = !hasProposed || lots.cost() < (1 - 1e-3) * best.cost();
      return isWorthIt && search.attempt(ProductionPlan.of(lots.rawInput()));
    }
    double[][] values = new double[line.stages()][line.periods()];
    for (int slot = 0; slot < line.slots(); slot++) {
      double price = pricing.hourPrice(slot);
      values[slot % line.stages()][slot / line.stages()] =
          price * line.usualHours() > 1e-10 * lots.cost() ? price : 0;
    }
    boolean isAccepted =
        search.attempt(ProductionPlan.of(lots.rawInput(), Arrays.copyOf(values, line.ownStages())));
    hasProposed |= isAccepted;
    return isAccepted;
  }
}
