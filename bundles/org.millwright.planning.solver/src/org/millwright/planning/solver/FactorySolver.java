package org.millwright.planning.solver;

import org.millwright.optimise.rule.Rule;
import org.millwright.optimise.solver.Search;
import org.millwright.optimise.solver.Solver;
import org.millwright.optimise.solver.Toolbox;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.solver.factory.Works;
import org.millwright.planning.solver.line.ClientRules;

/** The solver {@code planning.factory}, whose steps {@link FactorySearch} describes. */
public final class FactorySolver implements Solver<PlanningProblem, ProductionPlan> {
  @Override
  public Class<PlanningProblem> problemType() {
    return PlanningProblem.class;
  }

  @Override
  public void solve(
      PlanningProblem problem,
      Search<ProductionPlan> search,
      Toolbox<PlanningProblem, ProductionPlan> toolbox) {
    new FactorySearch(new Works(problem, ClientRules.of(toolbox.rules())), search)
        .run(toolbox.start());
  }

  @Override
  public boolean honours(Rule<PlanningProblem, ProductionPlan> rule) {
    return ClientRules.canHonour(rule);
  }
}
