package org.millwright.optimise;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.model.core.Element;
import org.millwright.model.core.Solution;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Value;
import org.millwright.report.Report;
import org.millwright.report.Table;

/** Takes the decisions out of a result, in the form of a person's own answer. */
public final class Answers {
  private Answers() {}

  /** Finds the first of a kind's tables of decisions that a result has. */
  public static Optional<TableSchema> tableIn(Report report, StudySchema solution) {
    return solution.tables().stream()
        .filter(table -> report.table(table.name()).isPresent())
        .findFirst();
  }

  /** Copies the decisions of that table, and of any that goes alongside it. */
  public static Solution of(Report report, StudySchema schema) {
    Solution solution = (Solution) schema.create();
    Stream.concat(
            tableIn(report, schema).stream(),
            schema.tables().stream()
                .filter(table -> table.isAlongside() && report.table(table.name()).isPresent()))
        .distinct()
        .forEach(
            table -> {
              Table found = report.table(table.name()).orElseThrow();
              List<Column> columns = table.fixedColumns();
              List<OptionalInt> places =
                  columns.stream().map(column -> found.column(column.name())).toList();
              for (List<Value> cells : found.rows()) {
                Element row = table.addRow(solution);
                IntStream.range(0, columns.size())
                    .forEach(
                        index ->
                            places
                                .get(index)
                                .ifPresent(place -> columns.get(index).set(row, cells.get(place))));
              }
            });
    return solution;
  }
}
