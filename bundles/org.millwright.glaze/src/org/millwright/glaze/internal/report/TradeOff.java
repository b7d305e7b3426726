package org.millwright.glaze.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.millwright.glaze.GlazeProblem;
import org.millwright.glaze.Recipe;
import org.millwright.glaze.internal.chemistry.GlazeEvaluator;
import org.millwright.glaze.internal.chemistry.Melt;
import org.millwright.glaze.model.GlazeObjective;
import org.millwright.model.value.Value;
import org.millwright.optimise.kind.Answer;
import org.millwright.optimise.kind.Explorer;
import org.millwright.report.Block;
import org.millwright.report.Field;
import org.millwright.report.Figure;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;
import org.millwright.report.chart.XyChart;

/** Shows what money buys: the least deviation at each budget, from the cheapest to the closest. */
public record TradeOff(
    GlazeProblem problem, Answer<Recipe> best, Explorer<GlazeProblem, Recipe> explorer) {
  private static final int INTERVALS = 8;

  private record Point(double cost, Answer<Recipe> answer) {}

  /** Adds the worth of one more unit of budget, and the curve, if the materials have prices. */
  public void addTo(ReportBuilder report) {
    if (!problem.isPriced()) {
      return;
    }
    if (problem.objective() != GlazeObjective.COST
        && problem.budget().isPresent()
        && best.isProved()) {
      closestWithin(OptionalDouble.of(problem.budget().getAsDouble() + 1))
          .ifPresent(
              richer ->
                  report.figure(
                      Figure.of(
                          Field.of(
                              "budget_gain",
                              "Deviation saved if a kilogram may cost 1 more",
                              "",
                              6),
                          Math.max(0, best.objective() - richer.objective()))));
    }
    List<Point> points = points();
    if (points.size() > 1) {
      addCurve(points, report);
    }
  }

  private List<Point> points() {
    OptionalDouble least =
        explorer.solve(problem.with(GlazeObjective.COST, OptionalDouble.empty())).stream()
            .mapToDouble(Answer::objective)
            .findAny();
    Optional<Point> closest = closestWithin(OptionalDouble.empty()).map(this::point);
    if (least.isEmpty() || closest.isEmpty()) {
      return List.of();
    }
    double span = closest.get().cost() - least.getAsDouble();
    List<Point> found = new ArrayList<>(List.of(closest.get()));
    for (int step = 1; step <= INTERVALS; step++) {
      // The budgets crowd towards the closest recipe, where the choice is a real one.
      double share = Math.pow((double) step / INTERVALS, 2);
      closestWithin(OptionalDouble.of(closest.get().cost() - share * span))
          .map(this::point)
          .ifPresent(found::add);
    }
    found.sort(Comparator.comparingDouble(Point::cost));
    List<Point> frontier = new ArrayList<>();
    for (Point point : found) {
      if (frontier.isEmpty()
          || point.answer().objective()
              < frontier.get(frontier.size() - 1).answer().objective() - Recipe.TRACE) {
        frontier.add(point);
      }
    }
    return frontier;
  }

  private void addCurve(List<Point> points, ReportBuilder report) {
    String label = GlazeEvaluator.objective(deviation()).field().heading();
    Melt chosen = new Melt(problem.with(deviation(), OptionalDouble.empty()), best.decisions());
    // The cheapest recipes are no glaze at all, and would flatten the rest of the curve.
    double deviation = GlazeEvaluator.evaluate(chosen).objective();
    double highest =
        Math.max(
            4 * deviation,
            points.get(Math.max(0, points.size() - INTERVALS + 1)).answer().objective());
    List<Point> shown =
        points.stream().filter(point -> point.answer().objective() <= highest).toList();
    report.section(
        "Cost against deviation",
        new Block.Illustration(
            "The closest recipe found for each budget, within all other limits.",
            new XyChart(
                GlazeReport.COST.label(),
                label,
                List.of(
                    XyChart.Series.of(
                        "Closest for the cost",
                        XyChart.Style.CURVE,
                        shown,
                        Point::cost,
                        point -> point.answer().objective()),
                    XyChart.Series.marker("This recipe", chosen.cost(), deviation)),
                List.of())),
        Table.of("trade_off", points)
            .numbers(GlazeReport.COST, Point::cost)
            .numbers(Field.of("deviation", label, "", 4), point -> point.answer().objective())
            .values(Field.of("proved", "Proved best"), point -> Value.of(point.answer().isProved()))
            .build());
  }

  private Optional<Answer<Recipe>> closestWithin(OptionalDouble budget) {
    return explorer.solve(problem.with(deviation(), budget));
  }

  private GlazeObjective deviation() {
    return problem.objective() == GlazeObjective.MOLES
        ? GlazeObjective.MOLES
        : GlazeObjective.UNITY;
  }

  private Point point(Answer<Recipe> answer) {
    return new Point(new Melt(problem, answer.decisions()).cost(), answer);
  }
}
