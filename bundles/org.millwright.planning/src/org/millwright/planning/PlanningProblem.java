package org.millwright.planning;

import java.util.List;

/**
 * A snapshot of a planning study.
 *
 * @param stages the stages, in the order of the flow
 * @param periods the names of the periods, in order
 * @param products what the line makes
 */
public record PlanningProblem(List<Station> stages, List<String> periods, List<Product> products) {
  /** Copies the lists. */
  public PlanningProblem {
    stages = List.copyOf(stages);
    periods = List.copyOf(periods);
    products = List.copyOf(products);
  }

  /** Returns the same problem with other hours. */
  public PlanningProblem withStages(List<Station> other) {
    return new PlanningProblem(other, periods, products);
  }

  /** Returns the same problem with other products. */
  public PlanningProblem withProducts(List<Product> other) {
    return new PlanningProblem(stages, periods, other);
  }
}
