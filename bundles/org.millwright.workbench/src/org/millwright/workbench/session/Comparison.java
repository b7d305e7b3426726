package org.millwright.workbench.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Value;
import org.millwright.report.Field;
import org.millwright.report.Figure;
import org.millwright.report.Report;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;
import org.millwright.report.Verdict;
import org.millwright.workbench.ui.Ui;

/** Sets runs side by side: their figures, and then their decisions. */
public final class Comparison {
  private final List<Run> runs;
  private final ReportBuilder report = new ReportBuilder();

  private Comparison(List<Run> runs) {
    this.runs = runs;
  }

  /** Returns the comparison of some runs, whose decisions are the table of this schema. */
  public static Report of(String title, List<Run> runs, TableSchema decisions) {
    Comparison comparison = new Comparison(runs);
    comparison.addFigures();
    comparison.addChanges();
    List<Column> columns = decisions.fixedColumns();
    List<Column> keys =
        columns.stream().filter(column -> column.isKey() || column == columns.get(0)).toList();
    columns.stream()
        .filter(column -> !keys.contains(column))
        .forEach(column -> comparison.addDecisions(decisions.name(), keys, column));
    return comparison.report.build(
        title,
        new Verdict(Verdict.Tone.GOOD, Ui.count(runs.size(), "run") + " side by side."),
        List.of());
  }

  private void addFigures() {
    Table.Builder<Run> table =
        Table.of("runs", runs)
            .text("run", "Run", Run::name)
            .text("method", "By", Run::method)
            .values(Field.of("status", "Status"), run -> figure(run, "status"));
    List<Field> headlines =
        runs.stream()
            .flatMap(run -> run.report().summary().stream())
            .filter(Figure::isHeadline)
            .map(Figure::field)
            .distinct()
            .toList();
    runs.stream()
        .flatMap(run -> run.report().figure("objective").stream())
        .map(Figure::field)
        .distinct()
        .filter(
            objective ->
                headlines.stream().noneMatch(field -> field.label().equals(objective.label())))
        .forEach(
            objective ->
                table.values(
                    objective,
                    run ->
                        run.report()
                            .figure("objective")
                            .filter(own -> own.field().equals(objective))
                            .map(Figure::value)
                            .orElse(Value.EMPTY)));
    headlines.forEach(field -> table.values(field, run -> figure(run, field.name())));
    report.section("Figures", table.build());
  }

  private void addChanges() {
    List<Integer> changed =
        IntStream.range(1, runs.size()).filter(index -> !changes(index).isEmpty()).boxed().toList();
    if (!changed.isEmpty()) {
      report.section(
          "What changed in the study",
          Table.of("changes", changed)
              .text("run", "Before", index -> runs.get(index).name())
              .text("edits", "Edits", index -> String.join("; ", changes(index)))
              .build());
    }
  }

  private List<String> changes(int index) {
    return runs.get(index).revision().changesSince(runs.get(index - 1).revision());
  }

  private void addDecisions(String name, List<Column> keys, Column column) {
    Map<Run, Table> tables = new LinkedHashMap<>();
    runs.forEach(
        run ->
            run.report()
                .table(name)
                .filter(table -> table.column(column.name()).isPresent())
                .ifPresent(table -> tables.put(run, table)));
    if (tables.isEmpty()) {
      return;
    }
    Table first = tables.values().iterator().next();
    Field field = first.fields().get(first.column(column.name()).orElseThrow());
    List<List<Value>> rows =
        tables.values().stream()
            .flatMap(table -> table.rows().stream().map(row -> key(table, keys, row)))
            .distinct()
            .toList();
    Table.Builder<List<Value>> joined = Table.of(name + "_" + column.name(), rows);
    IntStream.range(0, keys.size())
        .forEach(
            place ->
                joined.values(
                    first.fields().get(first.column(keys.get(place).name()).orElse(0)),
                    row -> row.get(place)));
    tables.forEach(
        (run, table) -> {
          int index = table.column(column.name()).orElseThrow();
          Map<List<Value>, Value> cells =
              table.rows().stream()
                  .collect(
                      Collectors.toMap(
                          row -> key(table, keys, row),
                          row -> row.get(index),
                          (earlier, later) -> earlier));
          joined.values(
              new Field("run_" + run.number(), run.name(), "", field.decimals()),
              row -> cells.getOrDefault(row, Value.EMPTY));
        });
    report.section(field.heading(), joined.build());
  }

  private static List<Value> key(Table table, List<Column> keys, List<Value> row) {
    return keys.stream().map(column -> row.get(table.column(column.name()).orElse(0))).toList();
  }

  private static Value figure(Run run, String name) {
    return run.report().figure(name).map(Figure::value).orElse(Value.EMPTY);
  }
}
