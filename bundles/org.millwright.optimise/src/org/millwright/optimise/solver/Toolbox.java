package org.millwright.optimise.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.millwright.optimise.kind.Answer;
import org.millwright.optimise.kind.Evaluation;
import org.millwright.optimise.rule.Rule;

/** What a solver can ask of the product during a run. */
public interface Toolbox<P, D> {
  /** Returns the clients' rules, all of which the solver has said that it honours. */
  List<Rule<P, D>> rules();

  /**
   * Returns an earlier answer to start from, if the solver's extension asks for one in {@code
   * start}. The study may have changed since, so it may break rules.
   */
  default Optional<D> start() {
    return Optional.empty();
  }

  /** Judges some decisions as a proposal is judged, with the clients' rules, and keeps nothing. */
  Evaluation evaluate(D decisions);

  /**
   * Runs one of the product's own solvers, under those of the rules that it honours. Its answer is
   * not proposed. It also stops when this run must.
   *
   * @param solver its id
   * @param variant the snapshot, or one that has been made from it
   */
  Optional<Answer<D>> solve(String solver, P variant, Duration timeLimit);
}
