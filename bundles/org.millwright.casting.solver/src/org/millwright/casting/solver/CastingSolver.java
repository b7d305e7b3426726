package org.millwright.casting.solver;

import org.millwright.casting.CastingProblem;
import org.millwright.casting.Schedule;
import org.millwright.casting.rule.StepCost;
import org.millwright.casting.solver.shop.Incumbent;
import org.millwright.casting.solver.shop.Plan;
import org.millwright.casting.solver.shop.Shop;
import org.millwright.optimise.solver.Search;
import org.millwright.optimise.solver.Solver;
import org.millwright.optimise.solver.Toolbox;

/**
 * What the solvers share: the problem as a {@link Shop}, and an incumbent that proposes its plans.
 */
abstract class CastingSolver implements Solver<CastingProblem, Schedule> {
  @Override
  public final Class<CastingProblem> problemType() {
    return CastingProblem.class;
  }

  @Override
  public final void solve(
      CastingProblem problem, Search<Schedule> search, Toolbox<CastingProblem, Schedule> toolbox) {
    Shop shop = new Shop(problem, toolbox.rules().stream().map(StepCost.class::cast).toList());
    Incumbent incumbent = new Incumbent(search::propose);
    toolbox
        .start()
        .filter(earlier -> toolbox.evaluate(earlier).breaches().isEmpty())
        .ifPresent(
            earlier -> {
              incumbent.offer(Plan.of(shop, earlier));
              search.note("The search started from the earlier answer.");
            });
    solve(problem, shop, incumbent, search);
  }

  abstract void solve(
      CastingProblem problem, Shop shop, Incumbent incumbent, Search<Schedule> search);
}
