package org.millwright.planning.rule;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.millwright.model.value.Numbers;
import org.millwright.optimise.kind.Evaluation.Check;
import org.millwright.optimise.rule.Constraint;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.ProductionPlan;

/**
 * The most that a sum may come to in each period. {@code planning.price} honours it if no weight is
 * below 0.
 *
 * @param name the name of the rule
 * @param sum what is limited
 * @param most the limit for each period
 */
public record PlanLimit(String name, PlanSum sum, List<Double> most)
    implements Constraint<PlanningProblem, ProductionPlan> {
  private static final double ROUNDING = 1e-7;

  /** Copies the limits. */
  public PlanLimit {
    most = List.copyOf(most);
    if (!most.stream().allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("The limit " + name + " is no finite number");
    }
  }

  /** Returns the same limit for every period. */
  public static PlanLimit of(PlanningProblem problem, String name, PlanSum sum, double most) {
    return new PlanLimit(name, sum, Collections.nCopies(problem.periods().size(), most));
  }

  @Override
  public List<Check> check(PlanningProblem problem, ProductionPlan plan) {
    double[] found = sum.byPeriod(problem, plan);
    return IntStream.range(0, found.length)
        .mapToObj(
            period ->
                new Check(
                    name,
                    problem.periods().get(period),
                    found[period] <= most.get(period) + ROUNDING * Math.max(1, most.get(period)),
                    () ->
                        Numbers.brief(found[period])
                            + ", at most "
                            + Numbers.brief(most.get(period))))
        .toList();
  }
}
