package org.millwright.planning.solver;

import java.util.Optional;
import org.millwright.optimise.solver.Search;
import org.millwright.optimise.solver.Solver;
import org.millwright.optimise.solver.Toolbox;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.solver.line.ClientRules;
import org.millwright.planning.solver.line.Line;
import org.millwright.planning.solver.line.Shortfall;

/**
 * What all planning solvers do first: reduce the study, and name demand that plainly cannot be met.
 */
abstract class PlanningSolver implements Solver<PlanningProblem, ProductionPlan> {
  @Override
  public final Class<PlanningProblem> problemType() {
    return PlanningProblem.class;
  }

  @Override
  public final void solve(
      PlanningProblem problem,
      Search<ProductionPlan> search,
      Toolbox<PlanningProblem, ProductionPlan> toolbox) {
    Line line = new Line(problem, ClientRules.of(toolbox.rules()));
    Shortfall.of(line)
        .ifPresentOrElse(search::infeasible, () -> plan(line, toolbox.start(), search));
  }

  abstract void plan(Line line, Optional<ProductionPlan> start, Search<ProductionPlan> search);
}
