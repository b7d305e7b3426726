package org.millwright.planning.solver.line;

import java.util.Comparator;
import java.util.stream.Stream;
import org.millwright.optimise.solver.Search;
import org.millwright.planning.ProductionPlan;

/** The plans that need no linear programme, the quickest first. */
public final class FirstLots {
  private static final int[] SWEEPS = {25, 300};
  private static final double HURRIED = 10;
  private static final double CAREFUL = 1.5;

  private FirstLots() {}

  /**
   * Proposes each that fits and is the cheapest so far, and returns the best, which may not fit.
   */
  public static Lots propose(Line line, Search<ProductionPlan> search) {
    Lots best =
        Stream.of(Lots.chasingDemand(line), LatestLots.of(line))
            .min(Comparator.comparingDouble(Lots::cost))
            .orElseThrow();
    if (best.fit()) {
      search.attempt(ProductionPlan.of(best.rawInput()));
    }
    for (int sweeps : SWEEPS) {
      Lots lots = Balancer.lots(line, sweeps, best.fit() ? CAREFUL : HURRIED, search);
      if (lots.cost() < best.cost()
          && (!lots.fit() || search.attempt(ProductionPlan.of(lots.rawInput())))) {
        best = lots;
      }
    }
    return best;
  }
}
