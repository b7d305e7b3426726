package org.millwright.planning.solver.line;

import java.util.List;
import org.millwright.optimise.rule.Rule;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.rule.PlanCost;
import org.millwright.planning.rule.PlanLimit;
import org.millwright.planning.rule.PlanQuantity;

/**
 * The rules that plug-ins add, in the solver's terms. A cost only raises the prices of a product. A
 * limit is one more stage, whose hours are taken by stock as well as by lots.
 *
 * @param limits the limits, in the order of their stages
 * @param costs the added costs
 */
public record ClientRules(List<PlanLimit> limits, List<PlanCost> costs) {
  /** Sorts rules that {@link #canHonour} has accepted. */
  public static ClientRules of(List<Rule<PlanningProblem, ProductionPlan>> rules) {
    return new ClientRules(
        rules.stream().filter(PlanLimit.class::isInstance).map(PlanLimit.class::cast).toList(),
        rules.stream().filter(PlanCost.class::isInstance).map(PlanCost.class::cast).toList());
  }

  /** With a weight below 0, it could pay to make more than is needed, which no lot here does. */
  public static boolean canHonour(Rule<PlanningProblem, ProductionPlan> rule) {
    return (rule instanceof PlanLimit limit && limit.sum().isNeverNegative())
        || (rule instanceof PlanCost cost
            && cost.sum().isNeverNegative()
            && cost.sum().isSteady(PlanQuantity.STOCK)
            && cost.sum().isSteady(PlanQuantity.SETUP));
  }

  /** Returns what all added costs charge for a quantity. */
  public double cost(PlanQuantity quantity, int product, int period) {
    double sum = 0;
    for (PlanCost cost : costs) {
      sum += cost.sum().weight(quantity, product, period);
    }
    return sum;
  }

  /** Returns the hours that stand for one of a limit's own units. Prices need rows of one size. */
  double scale(int limit, double usualHours) {
    double largest = limits.get(limit).most().stream().reduce(0.0, Math::max);
    return largest > 0 ? usualHours / largest : usualHours;
  }
}
