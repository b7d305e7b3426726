package org.millwright.casting.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Equipment;
import org.millwright.casting.Heat;
import org.millwright.casting.Interval;
import org.millwright.casting.Plant;
import org.millwright.casting.Schedule;
import org.millwright.casting.Step;
import org.millwright.casting.internal.rules.Cast;
import org.millwright.report.chart.GanttChart;
import org.millwright.report.chart.GanttChart.Bar;
import org.millwright.report.chart.GanttChart.Style;
import org.millwright.report.chart.Palette;

/** A schedule as a Gantt chart by machine. */
public final class ScheduleChart {
  private final CastingProblem problem;
  private final Plant plant;
  private final Schedule schedule;
  private final List<Cast> casts;
  private final GanttChart.Axis clock;

  /** The machines, in the order of their rows. */
  private final List<Integer> rows;

  private final List<Bar> bars = new ArrayList<>();

  ScheduleChart(CastingProblem problem, Schedule schedule, List<Cast> casts) {
    this.problem = problem;
    this.schedule = schedule;
    this.casts = casts;
    plant = problem.plant();
    clock = new GanttChart.Axis(0, 0, problem.day().start());
    rows = Arrays.stream(Step.values()).flatMapToInt(plant::machinesOf).boxed().toList();
  }

  /** Returns the bar of a machine's stop. */
  public static Bar stop(int row, Interval minutes, GanttChart.Axis clock) {
    return new Bar(
        row,
        minutes.start(),
        minutes.end(),
        Style.MAINTENANCE,
        GanttChart.Job.NONE,
        "Maintenance " + span(minutes, clock));
  }

  /** Returns the lines of a day. */
  public static List<GanttChart.Marker> markers(int horizon, OptionalInt now) {
    return Stream.concat(
            Stream.of(new GanttChart.Marker("Horizon", horizon)),
            now.stream().mapToObj(time -> new GanttChart.Marker("Now", time)))
        .toList();
  }

  GanttChart build() {
    rows.forEach(this::addSetups);
    rows.forEach(
        machine ->
            plant
                .machines()
                .get(machine)
                .stops()
                .forEach(minutes -> bars.add(stop(rows.indexOf(machine), minutes, clock))));
    // Each cast takes the colour that has been out of use for longest.
    int[] usedUntil = new int[Palette.LIGHT.series().size()];
    Arrays.fill(usedUntil, Integer.MIN_VALUE);
    for (Cast cast :
        casts.stream().sorted(Comparator.comparingInt(each -> each.minutes().start())).toList()) {
      int colour =
          IntStream.range(0, usedUntil.length)
              .boxed()
              .min(Comparator.comparingInt(index -> usedUntil[index]))
              .orElseThrow();
      usedUntil[colour] = cast.minutes().end();
      cast.heats().forEach(heat -> addHeat(heat, colour, cast));
    }
    return new GanttChart(
            rows.stream()
                .map(plant.machines()::get)
                .map(machine -> new GanttChart.Row(machine.name(), machine.step().name()))
                .toList(),
            bars,
            markers(problem.day().horizon(), problem.day().now()),
            clock)
        .whole();
  }

  private void addSetups(int machine) {
    Equipment equipment = plant.machines().get(machine);
    boolean isCaster = equipment.step() == Step.CCM;
    IntStream ends =
        isCaster
            ? casts.stream()
                .filter(cast -> cast.caster() == machine)
                .mapToInt(cast -> cast.minutes().end())
            : schedule.passages().stream()
                .map(passage -> passage.at(equipment.step()))
                .filter(stay -> stay.machine() == machine)
                .mapToInt(Schedule.Stay::end);
    int[] sorted = ends.sorted().toArray();
    for (int index = 0; index < sorted.length - 1; index++) {
      Interval setup =
          new Interval(
              sorted[index], sorted[index] + (isCaster ? plant.castSetup() : equipment.setup()));
      bars.add(
          new Bar(
              rows.indexOf(machine),
              setup.start(),
              setup.end(),
              Style.SETUP,
              GanttChart.Job.NONE,
              "Setup " + span(setup, clock)));
    }
  }

  private void addHeat(int index, int colour, Cast cast) {
    Heat heat = problem.heats().get(index);
    GanttChart.Job job = new GanttChart.Job(heat.name(), colour);
    String description = describe(index, cast);
    for (Step step : Step.values()) {
      Schedule.Stay stay = schedule.stay(index, step);
      int row = rows.indexOf(stay.machine());
      bars.add(
          new Bar(
              row,
              stay.start(),
              stay.end(),
              heat.pin(step).equals(Heat.Hold.NONE) ? Style.WORK : Style.PINNED,
              job,
              description));
      int done = stay.start() + usual(heat, step);
      if (step != Step.CCM && done < stay.end()) {
        bars.add(new Bar(row, done, stay.end(), Style.WAITING, job, description));
      }
    }
  }

  private String describe(int index, Cast cast) {
    Heat heat = problem.heats().get(index);
    List<String> lines =
        new ArrayList<>(
            List.of(heat.name() + " · " + heat.product().grade() + " · " + heat.product().size()));
    for (Step step : Step.values()) {
      Schedule.Stay stay = schedule.stay(index, step);
      int extra = stay.interval().length() - usual(heat, step);
      String how = extra < 0 ? ", rushed by " : step == Step.CCM ? ", slowed by " : ", waiting ";
      lines.add(
          plant.name(stay.machine())
              + " "
              + span(stay.interval(), clock)
              + (extra == 0 ? "" : how + Math.abs(extra) + " min"));
    }
    lines.add(schedule.passages().get(index).inLadle() + " min in the ladle");
    cast.reason()
        .filter(any -> cast.last() == index)
        .ifPresent(reason -> lines.add("The cast then breaks: " + reason.words()));
    return String.join("\n", lines);
  }

  private static int usual(Heat heat, Step step) {
    return step == Step.LF ? heat.durations().refining() : heat.durations().shortest(step);
  }

  private static String span(Interval minutes, GanttChart.Axis clock) {
    return "from " + clock.words(minutes.start()) + " to " + clock.text(minutes.end());
  }
}
