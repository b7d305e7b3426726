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
}
