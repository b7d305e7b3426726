package org.millwright.optimise.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Names;
import org.millwright.model.value.Value;
import org.millwright.optimise.Answers;
import org.millwright.report.Block;
import org.millwright.report.Field;
import org.millwright.report.Figure;
import org.millwright.report.Report;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;
import org.millwright.report.Wording;
import org.millwright.report.chart.GanttChart;
import org.millwright.report.chart.StressedGantt;

/**
 * Shows how some results differ from the first of them: in their inputs, their figures and their
 * decisions.
 */
public final class Comparison {
  /** More schedules than these are no longer told apart by eye. */
  private static final int MOST_CHARTS = 5;

  private record Changed(Side side, Difference difference) {}

  private final List<Side> sides;
  private final Side first;
  private final List<Side> others;
  private final Field sideField;
  private final ReportBuilder report = new ReportBuilder();

  private Comparison(String noun, List<Side> sides) {
    this.sides = sides;
    first = sides.get(0);
    others = sides.subList(1, sides.size());
    sideField = Field.of(noun, Names.label(noun));
  }

  /**
   * Compares some results.
   *
   * @param noun what they are, such as {@code scenario}; its plural names the first table
   * @param solution the kind's tables of decisions
   */
  public static Report of(
      String title, String noun, List<Side> sides, StudySchema solution, List<Figure> facts) {
    Comparison comparison = new Comparison(noun, sides);
    comparison.addFigures(noun + "s");
    int inputs = comparison.addInputs();
    Optional<ChangedDecisions> decisions =
        Answers.tableIn(comparison.first.report(), solution)
            .map(table -> ChangedDecisions.of(sides, table));
    decisions.ifPresent(comparison::addDecisions);
    ComparisonLead lead = new ComparisonLead(comparison.first, comparison.others);
    comparison.report.decision(lead.decision());
    comparison.report.gain(
        sides.size() == 2 && lead.rest().isEmpty()
            ? counted(inputs, "input differs", "inputs differ")
                + decisions
                    .map(
                        found ->
                            ", and "
                                + counted(
                                    found.count(),
                                    "row of the answer changes",
                                    "rows of the answer change"))
                    .orElse("")
                + "."
            : lead.rest());
    return comparison.report.build(title, lead.verdict(), facts);
  }

  private static String counted(int count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  private void addFigures(String name) {
    Field objective = first.objective().field();
    List<Field> headlines =
        List.copyOf(
            sides.stream()
                .flatMap(side -> side.report().summary().stream())
                .filter(Figure::isHeadline)
                .map(Figure::field)
                .filter(field -> !field.label().equals(objective.label()))
                .collect(
                    Collectors.toMap(
                        Field::name,
                        field -> field,
                        (earlier, later) -> earlier,
                        LinkedHashMap::new))
                .values());
    Table.Builder<Side> figures =
        Table.of(name, sides)
            .values(sideField, side -> Value.of(side.name()))
            .values(
                first
                    .report()
                    .figure("status")
                    .map(Figure::field)
                    .orElse(Field.of("status", "Status")),
                side -> side.figure("status"))
            .numbers(objective, Side::value)
            .numbers(
                objective.called("difference", "Difference").as(Wording.Role.CHANGE),
                side -> side.above(first));
    Table.Builder<Side> changes =
        Table.of("figure_changes", others).values(sideField, side -> Value.of(side.name()));
    for (Field field : headlines) {
      figures.values(field, side -> side.figure(field.name()));
      changes.numbers(
          field.as(Wording.Role.CHANGE),
          side ->
              side.figure(field.name()).numberOr(Double.NaN)
                  - first.figure(field.name()).numberOr(Double.NaN));
    }
    report.section("Figures", figures.build());
    report.section("Change in the figures", changes.build());
    others.stream()
        .filter(side -> Double.isNaN(side.value()))
        .forEach(
            side ->
                side.report().messages().stream()
                    .findFirst()
                    .ifPresent(why -> report.message(side.name() + ": " + why)));
    others.stream()
        .filter(side -> !side.objective().equals(first.objective()))
        .forEach(
            side ->
                report.message(
                    side.name() + " has another objective, so there is no difference to give."));
  }

  private int addInputs() {
    List<Changed> changed =
        others.stream()
            .flatMap(
                side ->
                    Difference.between(first.inputs(), side.inputs()).stream()
                        .map(difference -> new Changed(side, difference)))
            .toList();
    Table table =
        Difference.columns(
                Table.of("input_changes", changed)
                    .values(
                        others.size() > 1 ? sideField : sideField.as(Wording.Role.FOR_SCRIPTS),
                        row -> Value.of(row.side().name())),
                changed.stream().map(Changed::difference).toList(),
                Changed::difference)
            .build();
    report.section("Inputs that differ", orNothing(table, "The inputs are the same."));
    return changed.size();
  }

  private void addDecisions(ChangedDecisions decisions) {
    List<Side> charted =
        sides.stream()
            .filter(side -> side.report().schedule().isPresent())
            .limit(MOST_CHARTS)
            .toList();
    if (charted.size() > 1) {
      List<GanttChart> charts =
          charted.stream().map(side -> side.report().schedule().orElseThrow()).toList();
      int from = charts.stream().mapToInt(chart -> chart.axis().from()).min().orElseThrow();
      int to = charts.stream().mapToInt(chart -> chart.axis().to()).max().orElseThrow();
      report.section(
          "Before and after",
          IntStream.range(0, charts.size())
              .mapToObj(
                  index ->
                      new Block.Illustration(
                          charted.get(index).name()
                              + (index == 0 ? "" : ". What is unchanged is pale."),
                          new StressedGantt(
                              charts.get(index).showing(from, to),
                              decisions.names(charted.get(charts.size() == 2 ? 1 : index)))))
              .toArray(Block[]::new));
    }
    report.section(
        "Decisions that changed",
        orNothing(decisions.table(sideField), "The decisions are the same."));
  }

  /** Scripts get the table even when it is empty. */
  private static Block[] orNothing(Table table, String nothing) {
    return table.rows().isEmpty()
        ? new Block[] {new Block.Paragraph(nothing), table}
        : new Block[] {table};
  }
}
