package org.millwright.planning.solver.factory;

import org.millwright.optimise.solver.Search;
import org.millwright.planning.ProductionPlan;

/** The best schedule that any thread has found. Until one fits, it is the one that breaks least. */
public final class Incumbent {
  private final Search<ProductionPlan> search;
  private volatile Schedule best;
  private volatile double bound;

  /** Starts from a schedule, which is proposed if it fits. */
  public Incumbent(Schedule first, Search<ProductionPlan> search) {
    this.search = search;
    best = first;
    if (first.fits()) {
      search.attempt(first.plan());
    }
  }

  public Schedule best() {
    return best;
  }

  /** Returns the cost of the best schedule, or infinity if that does not fit. */
  public double ceiling() {
    Schedule known = best;
    return known.fits() ? known.cost() : Double.POSITIVE_INFINITY;
  }

  /** Returns the share of the best cost that the bound leaves open. */
  public double gap() {
    return best.fits() ? 1 - bound / ceiling() : 1;
  }

  /** Keeps a schedule if it is the best yet, and tells whether it was. */
  public synchronized boolean offer(Schedule found) {
    boolean isBest = found.beats(best) && (!found.fits() || search.attempt(found.plan()));
    best = isBest ? found : best;
    return isBest;
  }

  /** Passes on a proved bound. */
  public synchronized void raiseBound(double proved) {
    if (Double.isFinite(proved)) {
      bound = Math.max(bound, Math.min(proved, ceiling()));
      search.bound(bound);
    }
  }
}
