package com.example.handling;

import java.time.Duration;
import java.util.Optional;
import org.millwright.cable.CableProblem;
import org.millwright.cable.CuttingPlan;
import org.millwright.cable.Nanometres;
import org.millwright.cable.Winder;
import org.millwright.optimise.kind.Answer;
import org.millwright.optimise.rule.Rule;
import org.millwright.optimise.solver.Search;
import org.millwright.optimise.solver.Solver;
import org.millwright.optimise.solver.Toolbox;

/**
 * The solver {@code cable.handling}: the product's own, with ever shorter casings until the rules
 * hold.
 */
public final class ShorteningSolver implements Solver<CableProblem, CuttingPlan> {
  private static final long STEP = Nanometres.ofMetres(0.25);

  @Override
  public Class<CableProblem> problemType() {
    return CableProblem.class;
  }

  @Override
  public boolean honours(Rule<CableProblem, CuttingPlan> rule) {
    return rule instanceof FewPieces;
  }

  @Override
  public void solve(
      CableProblem problem,
      Search<CuttingPlan> search,
      Toolbox<CableProblem, CuttingPlan> toolbox) {
    Winder winder = problem.winder();
    for (long most = winder.max(); most >= winder.min() && !search.isSpent(); most -= STEP) {
      CableProblem shorter =
          problem.withWinder(new Winder(winder.min(), most, winder.step(), winder.allowed()));
      Optional<CuttingPlan> plan =
          toolbox.solve("cable.exact", shorter, Duration.ofSeconds(5)).map(Answer::decisions);
      if (plan.isPresent() && toolbox.evaluate(plan.get()).breaches().isEmpty()) {
        search.propose(plan.get());
        return;
      }
    }
  }
}
