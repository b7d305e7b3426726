package org.millwright.casting.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Costs;
import org.millwright.casting.Interval;
import org.millwright.casting.Plant;
import org.millwright.casting.Schedule;
import org.millwright.casting.Step;
import org.millwright.casting.internal.rules.Cast;
import org.millwright.casting.internal.rules.Tally;
import org.millwright.report.Block;
import org.millwright.report.Field;
import org.millwright.report.Figure;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;
import org.millwright.report.chart.GanttChart;

/** The figures, the Gantt chart and the tables of a schedule. */
public final class CastingReport {
  /** A chart of more minutes than this has bars too narrow for their names, and so is split. */
  private static final int MINUTES_A_CHART = 1900;

  private static final int MOST_CHARTS = 14;

  private final CastingProblem problem;
  private final Plant plant;
  private final Schedule schedule;
  private final List<Cast> casts;

  /** Prepares the report of a schedule, which may break rules. */
  public CastingReport(CastingProblem problem, Schedule schedule) {
    this.problem = problem;
    this.schedule = schedule;
    plant = problem.plant();
    casts = Cast.all(problem, schedule);
  }

  /** Adds the whole report. */
  public void addTo(ReportBuilder report) {
    summarise(report);
    report.section("Gantt chart", charts().toArray(Block[]::new));
    report.section("Schedule", scheduleTable());
    report.section("Casts", castsTable());
    report.section(
        "Machines",
        new Block.Paragraph(
            "Utilisation is the share of the time up to the horizon in which a machine holds a"
                + " heat."),
        machinesTable());
  }

  /** Adds only the figures and the chart. */
  public void addBriefly(ReportBuilder report) {
    summarise(report);
    report.section(
        "Gantt chart",
        new Block.Illustration(
            "A colour for each cast", new ScheduleChart(problem, schedule, casts).build()));
  }

  private void summarise(ReportBuilder report) {
    Tally tally = Tally.byHeat(problem, schedule, casts).stream().reduce(Tally.ZERO, Tally::plus);
    Costs costs = problem.costs();
    int heats = problem.heats().size();
    report.figure(
        Figure.headline(
            Field.of("heats_by_horizon", "Heats by the horizon", "", 0), tally.byHorizon()));
    report.figure(
        Figure.headline(
            Field.of("heats_late", "Heats after it", "", 0), heats - tally.byHorizon()));
    report.figure(Figure.headline(Field.of("breaks", "Cast breaks", "", 0), tally.breaks()));
    report.figure(
        Figure.headline(
            Field.of("mean_ladle_minutes", "Mean time in the ladle", "min", 1),
            (double) tally.inLadle() / heats));
    term(
        report,
        minutes("ladle_minutes", "Time in the ladle"),
        tally.inLadle(),
        "ladle_cost",
        costs.ladle());
    term(
        report,
        minutes("furnace_wait_minutes", "Furnace waiting"),
        tally.furnaceWait(),
        "furnace_wait_cost",
        costs.furnaceWait());
    term(report, minutes("rush_minutes", "Rushing"), tally.rushed(), "rush_cost", costs.rush());
    report.figure(
        Figure.of(
            Field.of("heat_profit", "Profit of the heats"),
            tally.byHorizon() * costs.heatProfit()));
    report.figure(
        Figure.of(Field.of("break_cost", "Cost of breaks"), tally.breaks() * costs.castBreak()));
  }

  private static void term(
      ReportBuilder report, Field field, long minutes, String cost, double rate) {
    report.figure(Figure.of(field, minutes));
    report.figure(
        Figure.of(
            Field.of(cost, "Cost of " + field.label().toLowerCase(Locale.ROOT)), minutes * rate));
  }

  private List<Block> charts() {
    GanttChart whole = new ScheduleChart(problem, schedule, casts).build();
    GanttChart.Axis axis = whole.axis();
    int count = Math.min(MOST_CHARTS, 1 + (axis.to() - axis.from()) / MINUTES_A_CHART);
    int span = (axis.to() - axis.from() + count - 1) / count;
    return IntStream.range(0, count)
        .<Block>mapToObj(
            part ->
                new Block.Illustration(
                    (count == 1 ? "" : "Part " + (part + 1) + " of " + count + ". ")
                        + "Each cast has a colour, and thin lines follow each heat from machine to"
                        + " machine.",
                    whole.showing(axis.from() + part * span, axis.from() + (part + 1) * span)))
        .toList();
  }

  private Table scheduleTable() {
    Table.Builder<Integer> table =
        Table.of("schedule", IntStream.range(0, problem.heats().size()).boxed().toList())
            .text("heat", "Heat", this::name);
    for (Step step : Step.values()) {
      String noun = step == Step.CCM ? "Cast" : step.name();
      table
          .text(
              step.machineColumn(),
              step == Step.CCM ? "Caster" : noun,
              heat -> plant.name(schedule.stay(heat, step).machine()))
          .numbers(
              minutes(step.startColumn(), noun + " start"),
              heat -> schedule.stay(heat, step).start())
          .numbers(
              minutes(step.endColumn(), noun + " end"), heat -> schedule.stay(heat, step).end());
    }
    return table
        .text("cast_clock", "Cast at", heat -> clock(schedule.stay(heat, Step.CCM).start()))
        .build();
  }

  private Table castsTable() {
    return Table.of("casts", casts)
        .text("caster", "Caster", cast -> plant.name(cast.caster()))
        .text("first_heat", "First", cast -> name(cast.first()))
        .text("last_heat", "Last", cast -> name(cast.last()))
        .numbers(Field.of("heats", "Heats", "", 0), cast -> cast.heats().size())
        .text("grade", "Grade", cast -> problem.heats().get(cast.first()).product().grade())
        .text("size", "Size", cast -> problem.heats().get(cast.first()).product().size())
        .numbers(minutes("start", "Start"), cast -> cast.minutes().start())
        .numbers(minutes("end", "End"), cast -> cast.minutes().end())
        .text("reason", "Why it broke", cast -> cast.reason().map(Cast.Reason::words).orElse(""))
        .build();
  }

  private Table machinesTable() {
    int horizon = problem.day().horizon();
    return Table.of("machines", IntStream.range(0, plant.machines().size()).boxed().toList())
        .text("machine", "Machine", plant::name)
        .text("stage", "Stage", machine -> plant.machines().get(machine).step().name())
        .numbers(Field.of("heats", "Heats", "", 0), machine -> stays(machine).count())
        .numbers(
            minutes("busy_minutes", "Busy"),
            machine -> stays(machine).mapToInt(Interval::length).sum())
        .numbers(
            Field.of("utilisation", "Utilisation", "%", 1),
            machine ->
                100.0
                    * stays(machine)
                        .mapToInt(
                            stay ->
                                Math.max(
                                    0, Math.min(horizon, stay.end()) - Math.max(0, stay.start())))
                        .sum()
                    / horizon)
        .build();
  }

  private Stream<Interval> stays(int machine) {
    Step step = plant.machines().get(machine).step();
    return schedule.passages().stream()
        .map(passage -> passage.at(step))
        .filter(stay -> stay.machine() == machine)
        .map(Schedule.Stay::interval);
  }

  private String name(int heat) {
    return problem.heats().get(heat).name();
  }

  private String clock(int minute) {
    return problem.day().start().map(start -> start.plusMinutes(minute).toString()).orElse("");
  }

  private static Field minutes(String name, String label) {
    return Field.of(name, label, "min", 0);
  }
}
