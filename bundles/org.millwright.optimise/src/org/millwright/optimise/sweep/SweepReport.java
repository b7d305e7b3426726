package org.millwright.optimise.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.millwright.model.value.Names;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Value;
import org.millwright.optimise.Result;
import org.millwright.optimise.Status;
import org.millwright.optimise.kind.Objective;
import org.millwright.optimise.variant.Target;
import org.millwright.report.Block;
import org.millwright.report.Field;
import org.millwright.report.Figure;
import org.millwright.report.Report;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;
import org.millwright.report.Verdict;
import org.millwright.report.Verdict.Tone;
import org.millwright.report.chart.Chart;
import org.millwright.report.chart.XyChart;

/** Tabulates and plots the results of a sweep. */
record SweepReport(Variation variation, Objective objective, List<Row> rows) {
  /** The result at one value. */
  record Row(double value, Result result) {
    Value figure(Field field) {
      return result.report().figure(field.name()).map(Figure::value).orElse(Value.EMPTY);
    }
  }

  Result result() {
    String label = (Target.isColumn(variation.name()) ? "Factor on " : "") + variation.name();
    ReportBuilder report = new ReportBuilder();
    messages(report);
    List<XyChart.Point> points =
        rows.stream()
            .flatMap(
                row ->
                    row.result().objective().stream()
                        .mapToObj(value -> new XyChart.Point(row.value(), value)))
            .toList();
    Chart chart =
        new XyChart(
            label,
            objective.field().heading(),
            List.of(new XyChart.Series(objective.label(), XyChart.Style.CURVE, points)),
            List.of());
    report.section(
        "Sweep",
        new Block.Illustration("The best answer at each value that has one.", chart),
        table(label));

    Status status =
        Status.ofSeries(
            rows.stream().map(row -> row.result().status()).toList(), variation.values().size());
    Report first = rows.get(0).result().report();
    List<Figure> facts = new ArrayList<>(first.facts());
    facts.removeIf(fact -> !Set.of("kind", "solver").contains(fact.field().name()));
    facts.add(Figure.of(Field.of("status", "Status"), Value.of(status.word())));
    facts.add(Figure.of(Field.of("vary", "Varied"), Value.of(variation.name())));
    Verdict verdict =
        new Verdict(
            status == Status.OPTIMAL ? Tone.GOOD : points.isEmpty() ? Tone.BAD : Tone.FAIR,
            points.size()
                + " of "
                + variation.values().size()
                + " values have an answer, and "
                + count(Status.OPTIMAL)
                + " are proved optimal.");
    return new Result(
        status,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        report.build(first.title(), verdict, facts));
  }

  private long count(Status status) {
    return rows.stream().filter(row -> row.result().status() == status).count();
  }

  /** Says each thing once, with the values at which it holds unless that is all of them. */
  private void messages(ReportBuilder report) {
    Map<String, List<String>> valuesByMessage = new LinkedHashMap<>();
    for (Row row : rows) {
      row.result()
          .report()
          .messages()
          .forEach(
              message ->
                  valuesByMessage
                      .computeIfAbsent(message, key -> new ArrayList<>())
                      .add(Numbers.exact(row.value())));
    }
    valuesByMessage.forEach(
        (message, values) ->
            report.message(
                values.size() == rows.size()
                    ? message
                    : "At " + Names.list(values) + ": " + message));
  }

  private Table table(String label) {
    Table.Builder<Row> table =
        Table.of("sweep", rows)
            .numbers(Field.of("value", label), Row::value)
            .text("status", "Status", row -> row.result().status().word())
            .values(objective.field(), row -> Value.of(row.result().objective()))
            .values(Field.of("bound", "Bound"), row -> Value.of(row.result().bound()));
    rows.stream()
        .flatMap(row -> row.result().report().summary().stream())
        .filter(Figure::isHeadline)
        .map(Figure::field)
        .distinct()
        .filter(field -> !field.label().equals(objective.label()))
        .forEach(field -> table.values(field, row -> row.figure(field)));
    return table.build();
  }
}
