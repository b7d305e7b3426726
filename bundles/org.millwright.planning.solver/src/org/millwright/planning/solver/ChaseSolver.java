package org.millwright.planning.solver;

import java.util.Optional;
import org.millwright.optimise.rule.CostTerm;
import org.millwright.optimise.rule.Rule;
import org.millwright.optimise.solver.Search;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.solver.line.Line;
import org.millwright.planning.solver.line.Lots;

/** The solver {@code planning.chase}: each period's demand is made in that period. */
public final class ChaseSolver extends PlanningSolver {
  @Override
  void plan(Line line, Optional<ProductionPlan> start, Search<ProductionPlan> search) {
    Lots lots = Lots.chasingDemand(line);
    search.spend(1);
    if (!search.attempt(ProductionPlan.of(lots.rawInput()))) {
      search.note(
          "Making each period's demand in that period needs " + lots.describeOvertime() + ".");
    }
  }

  /** Its plan is the same whatever it costs. */
  @Override
  public boolean honours(Rule<PlanningProblem, ProductionPlan> rule) {
    return rule instanceof CostTerm;
  }
}
