package org.millwright.cable.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.millwright.cable.CableProblem;
import org.millwright.cable.CuttingPlan;
import org.millwright.cable.model.CableObjective;
import org.millwright.model.value.Value;
import org.millwright.optimise.kind.Answer;
import org.millwright.optimise.kind.Explorer;
import org.millwright.optimise.kind.Objective;
import org.millwright.report.Block;
import org.millwright.report.Field;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;
import org.millwright.report.Wording;
import org.millwright.report.chart.XyChart;

/** Shows what running more or fewer casing lengths would do to the waste. */
record WasteByLengths(CableProblem problem, Objective objective) {
  private static final int MOST_FEWER = 11;
  private static final int MOST_MORE = 3;

  private record Point(int lengths, Answer<CuttingPlan> answer) {}

  void addTo(
      ReportBuilder report,
      Answer<CuttingPlan> best,
      Explorer<CableProblem, CuttingPlan> explorer) {
    List<Point> points = points(best, explorer);
    if (points.size() < 2) {
      return;
    }
    XyChart chart =
        new XyChart(
            "Casing lengths",
            objective.field().heading(),
            List.of(
                XyChart.Series.of(
                    "Least found",
                    XyChart.Style.CURVE,
                    points,
                    Point::lengths,
                    point -> point.answer().objective()),
                XyChart.Series.marker("This plan", chosen(), best.objective())),
            List.of());
    Table.Builder<Point> table =
        Table.of("waste_by_lengths", points)
            .numbers(Field.of("lengths", "Lengths", "", 0), Point::lengths)
            .numbers(
                Field.of(
                    "objective",
                    objective.label(),
                    "m",
                    problem.objective() == CableObjective.SCRAP ? 1 : 6),
                point -> point.answer().objective())
            .numbers(
                problem.objective() == CableObjective.SCRAP
                    ? CableReport.SCRAP.as(Wording.Role.FOR_SCRIPTS)
                    : CableReport.SCRAP,
                point -> Cut.totalScrap(Cut.all(problem, point.answer().decisions())))
            .values(
                Field.of("proved", "Proved best"), point -> Value.of(point.answer().isProved()));
    report.section(
        "Waste against the number of lengths",
        new Block.Illustration("The least waste found for each number of lengths.", chart),
        table.build());
  }

  private int chosen() {
    return Math.min(problem.lengths(), problem.orders().size());
  }

  private List<Point> points(
      Answer<CuttingPlan> best, Explorer<CableProblem, CuttingPlan> explorer) {
    int chosen = chosen();
    SortedMap<Integer, Answer<CuttingPlan>> answers = new TreeMap<>(Map.of(chosen, best));
    // The neighbours come first, as they matter most if time runs out.
    IntStream.rangeClosed(
            Math.max(1, chosen - MOST_FEWER), Math.min(problem.orders().size(), chosen + MOST_MORE))
        .filter(lengths -> lengths != chosen)
        .boxed()
        .sorted(Comparator.comparingInt(lengths -> Math.abs(lengths - chosen)))
        .forEachOrdered(
            lengths ->
                explorer
                    .solve(problem.withLengths(lengths))
                    .ifPresent(answer -> answers.put(lengths, answer)));

    List<Point> points = new ArrayList<>();
    Answer<CuttingPlan> fewer = answers.get(answers.firstKey());
    for (Map.Entry<Integer, Answer<CuttingPlan>> entry : answers.entrySet()) {
      Answer<CuttingPlan> answer = entry.getValue();
      // A plan with fewer lengths is also a plan for more.
      fewer =
          answer.objective() <= fewer.objective()
              ? answer
              : new Answer<>(fewer.decisions(), fewer.objective(), answer.isProved());
      points.add(new Point(entry.getKey(), fewer));
    }
    return points;
  }
}
