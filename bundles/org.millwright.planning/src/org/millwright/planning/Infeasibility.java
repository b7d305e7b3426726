package org.millwright.planning;

import java.util.Optional;
import org.millwright.planning.internal.cause.Causes;
import org.millwright.planning.internal.ledger.Ledger;
import org.millwright.planning.internal.ledger.PlanningEvaluator;

/** Words why no plan obeys the rules, for a solver that has found the plan which comes nearest. */
public final class Infeasibility {
  private Infeasibility() {}

  /**
   * Returns a sentence that follows the plan's first lack down the components to what binds, or
   * else names the first rule that it breaks. It is empty if the plan breaks none of the product's
   * own.
   */
  public static Optional<String> explain(PlanningProblem problem, ProductionPlan nearest) {
    Ledger ledger = Ledger.of(problem, nearest);
    return new Causes(ledger)
        .ofFirstLack()
        .or(
            () ->
                PlanningEvaluator.evaluate(ledger).breaches().stream()
                    .findFirst()
                    .map(breach -> "The nearest plan breaks " + breach.describe() + "."));
  }
}
