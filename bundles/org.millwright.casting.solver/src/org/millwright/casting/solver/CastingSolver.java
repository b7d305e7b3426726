package org.millwright.casting.solver;

import java.util.List;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Schedule;
import org.millwright.casting.rule.StepCost;
import org.millwright.casting.solver.shop.Incumbent;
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
    List<StepCost> charges = toolbox.rules().stream().map(StepCost.class::cast).toList();
    solve(problem, new Shop(problem, charges), new Incumbent(search::propose), search);
  }

  abstract void solve(
      CastingProblem problem, Shop shop, Incumbent incumbent, Search<Schedule> search);
}
