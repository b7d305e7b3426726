package org.millwright.casting.solver;

import org.millwright.casting.CastingProblem;
import org.millwright.casting.Schedule;
import org.millwright.casting.solver.construct.Construction;
import org.millwright.casting.solver.shop.Incumbent;
import org.millwright.casting.solver.shop.Shop;
import org.millwright.optimise.solver.Search;

/** {@code casting.dispatch}: one greedy pass with the paper's timing, as the baseline. */
public final class DispatchSolver extends CastingSolver {
  @Override
  void solve(CastingProblem problem, Shop shop, Incumbent incumbent, Search<Schedule> search) {
    Construction.greedy(shop).ifPresent(incumbent::offer);
    Rescue.run(problem, shop, incumbent, search);
  }
}
