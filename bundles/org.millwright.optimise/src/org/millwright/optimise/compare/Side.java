package org.millwright.optimise.compare;

import org.millwright.model.core.Study;
import org.millwright.model.value.Value;
import org.millwright.optimise.kind.Objective;
import org.millwright.report.Figure;
import org.millwright.report.Report;

/**
 * One of the results that are compared.
 *
 * @param name what the comparison calls it
 * @param inputs the study that it answers, which no edit may reach
 * @param objective what that study optimises
 */
public record Side(String name, Study inputs, Objective objective, Report report) {
  Value figure(String figure) {
    return report.figure(figure).map(Figure::value).orElse(Value.EMPTY);
  }

  /** Returns its objective, which is not a number if it has no answer. */
  double value() {
    return figure("objective").numberOr(Double.NaN);
  }

  /** Returns by how much its objective is above another's, if both have the same one. */
  double above(Side other) {
    return objective.equals(other.objective) ? value() - other.value() : Double.NaN;
  }

  /** Returns how much better an answer may exist, which is not a number if nothing is proved. */
  double gap() {
    return Math.abs(value() - figure("bound").numberOr(Double.NaN));
  }
}
