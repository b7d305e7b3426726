package org.millwright.workbench.results;

import java.util.List;
import org.millwright.model.core.Element;
import org.millwright.model.core.Solution;
import org.millwright.model.core.Study;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Value;
import org.millwright.optimise.Answers;
import org.millwright.workbench.session.Run;

/** A copy of a run's decisions that the user changes by hand. It is no part of the study. */
final class HandAnswer {
  private final Solution solution;
  private final TableSchema table;

  /** Copies the columns of the run's table that are decisions. */
  HandAnswer(StudySchema schema, Run run) {
    solution = Answers.of(run.report(), schema);
    table = Answers.tableIn(run.report(), schema).orElse(schema.tables().get(0));
  }

  Solution solution() {
    return solution;
  }

  TableSchema table() {
    return table;
  }

  /** Sets a cell. In a column of shares, the other rows give way in proportion. */
  void set(Element row, Column column, Value value) {
    column.set(row, value);
    column
        .total()
        .ifPresent(
            total -> {
              List<Element> others =
                  table.rows(solution).stream().filter(other -> other != row).toList();
              scale(others, column, total - number(column, row));
            });
  }

  /**
   * Copies the decisions of some rows into the table of the study that fixes them, in place of what
   * it has for their keys.
   */
  void fix(List<Element> rows, TableSchema fixing, Study study) {
    for (Element row : rows) {
      Element fixed =
          fixing.rows(study).stream()
              .filter(other -> fixing.key(other).equals(table.key(row)))
              .findFirst()
              .orElseGet(() -> fixing.addRow(study));
      for (Column column : fixing.fixedColumns()) {
        table
            .column(solution, column.name())
            .map(own -> own.get(row))
            .filter(
                value ->
                    column.type() != Column.Type.REFERENCE
                        || column.choices(study).contains(value.text()))
            .ifPresent(value -> column.set(fixed, value));
      }
    }
  }

  /** Makes shares whole again, after rows have come or gone. */
  void restoreTotals() {
    for (Column column : table.fixedColumns()) {
      column.total().ifPresent(total -> scale(table.rows(solution), column, total));
    }
  }

  static double number(Column column, Element row) {
    return column.get(row).numberOr(0);
  }

  private static void scale(List<Element> rows, Column column, double wanted) {
    double sum = rows.stream().mapToDouble(row -> number(column, row)).sum();
    // Scaling to nothing would lose the proportions for good.
    double factor = sum > 0 && wanted > 0 ? wanted / sum : 1;
    rows.forEach(row -> column.set(row, Value.of(number(column, row) * factor)));
  }
}
