package org.millwright.casting.internal.report;

import java.util.List;
import java.util.Locale;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Costs;
import org.millwright.casting.Schedule;
import org.millwright.casting.internal.rules.Cast;
import org.millwright.casting.internal.rules.Tally;
import org.millwright.report.Field;
import org.millwright.report.Figure;
import org.millwright.report.ReportBuilder;

/** The figures of a schedule. */
record Summary(CastingProblem problem, Schedule schedule, List<Cast> casts) {
  void addTo(ReportBuilder report) {
    List<Tally> byHeat = Tally.byHeat(problem, schedule, casts);
    Tally tally = byHeat.stream().reduce(Tally.ZERO, Tally::plus);
    Costs costs = problem.costs();
    int heats = problem.heats().size();
    boolean hasDues = problem.heats().stream().anyMatch(heat -> heat.order().due().isPresent());
    boolean hasHorizon = problem.day().hasHorizon();
    report.figure(
        figure(
            Field.of("heats_by_horizon", hasHorizon ? "Heats by the horizon" : "Heats", "", 0),
            tally.byHorizon(),
            true));
    report.figure(
        figure(
            Field.of("heats_late", hasHorizon ? "Heats after it" : "Heats after a horizon", "", 0),
            heats - tally.byHorizon(),
            hasHorizon && !hasDues));
    report.figure(figure(Field.of("breaks", "Cast breaks", "", 0), tally.breaks(), true));
    report.figure(
        figure(
            Field.of("mean_ladle_minutes", "Mean time in the ladle", "min", 1),
            (double) tally.inLadle() / heats,
            true));
    if (hasDues) {
      report.figure(
          figure(
              Field.of("heats_overdue", "Heats after their due time", "", 0),
              byHeat.stream().filter(heat -> heat.tardy() > 0).count(),
              true));
    }
    term(report, "ladle", "Time in the ladle", tally.inLadle(), costs.ladle());
    term(report, "furnace_wait", "Furnace waiting", tally.furnaceWait(), costs.furnaceWait());
    term(report, "rush", "Rushing", tally.rushed(), costs.rush());
    report.figure(
        Figure.of(
            Field.of("heat_profit", "Profit of the heats").money(),
            tally.byHorizon() * costs.heatProfit()));
    report.figure(
        Figure.of(
            Field.of("break_cost", "Cost of breaks").money(), tally.breaks() * costs.castBreak()));
    term(report, "wait", "Waiting between steps", tally.waited(), costs.transferWait());
    term(report, "earliness", "Earliness", tally.early(), costs.earliness());
    term(report, "tardiness", "Tardiness", tally.tardy(), costs.tardiness());
  }

  private static Figure figure(Field field, double value, boolean isHeadline) {
    return isHeadline ? Figure.headline(field, value) : Figure.of(field, value);
  }

  private static void term(
      ReportBuilder report, String stem, String label, long minutes, double rate) {
    report.figure(Figure.of(Field.of(stem + "_minutes", label, "min", 0), minutes));
    report.figure(
        Figure.of(
            Field.of(stem + "_cost", "Cost of " + label.toLowerCase(Locale.ROOT)).money(),
            minutes * rate));
  }
}
