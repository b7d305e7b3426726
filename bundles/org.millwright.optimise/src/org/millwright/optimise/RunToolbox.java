package org.millwright.optimise;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.millwright.optimise.kind.Answer;
import org.millwright.optimise.kind.Evaluation;
import org.millwright.optimise.rule.Rule;
import org.millwright.optimise.solver.Search;
import org.millwright.optimise.solver.Toolbox;

/** The toolbox of one search. */
record RunToolbox<P, D>(
    Rulebook<P, D> rulebook, P problem, SolverChoice choice, Search<D> search, Optional<D> start)
    implements Toolbox<P, D> {
  @Override
  public List<Rule<P, D>> rules() {
    return rulebook.rules();
  }

  @Override
  public Evaluation evaluate(D decisions) {
    return rulebook.evaluate(problem, decisions);
  }

  @Override
  public Optional<Answer<D>> solve(String solver, P variant, Duration timeLimit) {
    SolverChoice helper = choice.handOver(solver);
    Monitor outer =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return search.isSpent();
          }
        };
    return new Referee<>(
            rulebook.honouredBy(helper.solver()),
            variant,
            helper,
            search.seed(),
            System.nanoTime() + timeLimit.toNanos(),
            outer)
        .run()
        .best();
  }
}
