package org.millwright.planning.rule;

import java.util.Arrays;
import org.millwright.optimise.rule.CostTerm;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.ProductionPlan;

/**
 * A sum over all periods, as a cost. {@code planning.price} honours it if no weight is below 0, and
 * those of stock and of setups are the same in every period.
 *
 * @param name the name of its figure
 * @param label its name for people
 * @param sum the cost of each quantity
 */
public record PlanCost(String name, String label, PlanSum sum)
    implements CostTerm<PlanningProblem, ProductionPlan> {
  @Override
  public double cost(PlanningProblem problem, ProductionPlan plan) {
    return Arrays.stream(sum.byPeriod(problem, plan)).sum();
  }
}
