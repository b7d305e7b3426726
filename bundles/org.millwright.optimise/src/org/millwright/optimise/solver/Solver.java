package org.millwright.optimise.solver;

import org.millwright.optimise.rule.Rule;
import org.millwright.report.ReportBuilder;

/**
 * A method for one kind of study: the {@code org.millwright.optimise.solvers} extension point. A
 * new instance is made for each run.
 *
 * @param <P> the kind's immutable snapshot of a study
 * @param <D> the kind's decisions
 */
public interface Solver<P, D> {
  /** Returns the snapshot's type, which must be the kind's. */
  Class<P> problemType();

  /**
   * Searches until it is done or told to stop, and tells the search each thing that it finds. With
   * the same seed and work limit, it must find the same things.
   */
  default void solve(P problem, Search<D> search) {
    throw new UnsupportedOperationException("It overrides neither method solve");
  }

  /** Searches as {@link #solve(Object, Search)} does. A solver overrides one of the two. */
  default void solve(P problem, Search<D> search, Toolbox<P, D> toolbox) {
    solve(problem, search);
  }

  /**
   * Tells whether it takes a client's rule into account, in its answers and in its proofs. If not,
   * a study that has the rule is refused by name.
   */
  default boolean honours(Rule<P, D> rule) {
    return false;
  }

  /** Adds what only this method knows about a proved optimum, such as its marginal prices. */
  default void analyse(P problem, D best, Budget budget, ReportBuilder report) {}
}
