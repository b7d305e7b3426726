package org.millwright.planning.solver;

import java.util.Optional;
import org.millwright.optimise.rule.Rule;
import org.millwright.optimise.solver.Search;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.solver.line.ClientRules;
import org.millwright.planning.solver.line.Line;
import org.millwright.planning.solver.price.BranchAndPrice;

/** The solver {@code planning.price}: branch and price, with fix-and-optimise. */
public final class PriceSolver extends PlanningSolver {
  @Override
  void plan(Line line, Optional<ProductionPlan> start, Search<ProductionPlan> search) {
    BranchAndPrice method = new BranchAndPrice(line, search);
    start.ifPresent(method::startFrom);
    method.run();
  }

  @Override
  public boolean honours(Rule<PlanningProblem, ProductionPlan> rule) {
    return ClientRules.canHonour(rule);
  }
}
