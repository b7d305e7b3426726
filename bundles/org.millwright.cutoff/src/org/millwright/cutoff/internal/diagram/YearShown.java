package org.millwright.cutoff.internal.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.model.value.Value;
import org.millwright.report.Field;
import org.millwright.report.Figure;
import org.millwright.report.Table;

/** The rows of a result's policy that the user has chosen: one year, or all. */
record YearShown(String name, Table policy, List<List<Value>> rows) {
  private static final String WHOLE_LIFE = "Whole life";

  /** Offers the choice, if there is a result. */
  static Optional<YearShown> of(DiagramBuilder diagram) {
    return diagram
        .result()
        .flatMap(report -> report.table("policy"))
        .filter(policy -> !policy.rows().isEmpty())
        .map(
            policy -> {
              List<String> years =
                  Stream.concat(
                          IntStream.rangeClosed(1, policy.rows().size())
                              .mapToObj(year -> "Year " + year),
                          Stream.of(WHOLE_LIFE))
                      .toList();
              String chosen = diagram.choice("Year", years);
              return new YearShown(
                  chosen,
                  policy,
                  chosen.equals(WHOLE_LIFE)
                      ? policy.rows()
                      : List.of(policy.rows().get(years.indexOf(chosen))));
            });
  }

  boolean has(String column) {
    return policy.column(column).isPresent();
  }

  double sum(String column) {
    return numbers(column).sum();
  }

  double lowestCutoff() {
    return numbers("cutoff").min().orElse(0);
  }

  /** Returns a column as the report words it, or its first and last values if they differ. */
  String range(String column) {
    int index = policy.column(column).orElseThrow();
    Field field = policy.fields().get(index);
    return Stream.of(rows.get(0), rows.get(rows.size() - 1))
            .map(row -> field.format(row.get(index)))
            .distinct()
            .collect(Collectors.joining(" to "))
        + " "
        + field.unit();
  }

  /** Returns an amount in the unit and the decimals of a column. */
  String text(String column, double amount) {
    return Figure.of(policy.fields().get(policy.column(column).orElseThrow()), amount).text();
  }

  /** Counts the years in which something is a bottleneck. */
  long yearsFull(String limit) {
    int index = policy.column("bottleneck").orElseThrow();
    return rows.stream().filter(row -> row.get(index).text().contains(limit)).count();
  }

  private DoubleStream numbers(String column) {
    int index = policy.column(column).orElseThrow();
    return rows.stream().mapToDouble(row -> row.get(index).numberOr(0));
  }
}
