package org.millwright.casting.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.casting.Heat;
import org.millwright.casting.Interval;
import org.millwright.casting.internal.PinCell;
import org.millwright.casting.internal.report.ScheduleChart;
import org.millwright.casting.model.CastingFactory;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.Maintenance;
import org.millwright.casting.model.ShopMachine;
import org.millwright.diagram.Edit;
import org.millwright.diagram.GanttKind;
import org.millwright.diagram.Question;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Value;
import org.millwright.report.chart.GanttChart;
import org.millwright.report.chart.GanttChart.Bar;
import org.millwright.report.chart.GanttChart.Style;

/**
 * What a planner does from the Gantt chart during the day: pinning heats, and entering breakdowns.
 */
final class Replanning {
  /** A time that is picked with the mouse is rounded to so many minutes. */
  private static final int GRAIN = 5;

  private final CastingStudy study;
  private final GanttChart chart;
  private final PinTable pins;

  /** The bars of each heat's steps, in order. */
  private final Map<String, List<Bar>> passages;

  Replanning(CastingStudy study, GanttChart chart) {
    this.study = study;
    this.chart = chart;
    pins = new PinTable(study);
    passages = steps().collect(Collectors.groupingBy(bar -> bar.job().name()));
  }

  GanttChart revised() {
    List<Bar> bars = new ArrayList<>();
    for (Bar bar : chart.bars()) {
      if (bar.style().isStep()) {
        bars.add(
            new Bar(
                bar.row(),
                bar.from(),
                bar.to(),
                pins.holds(bar.job().name(), step -> step == step(bar)) ? Style.PINNED : Style.WORK,
                bar.job(),
                bar.description()));
      } else if (bar.style() != Style.MAINTENANCE) {
        bars.add(bar);
      }
    }
    for (int row = 0; row < chart.rows().size(); row++) {
      for (Maintenance stop : stopsOf(chart.rows().get(row).name())) {
        bars.add(
            ScheduleChart.stop(row, new Interval(stop.getStart(), stop.getEnd()), chart.axis()));
      }
    }
    return new GanttChart(
        chart.rows(),
        bars,
        ScheduleChart.markers(
            study.isSetHorizonMinutes() ? study.getHorizonMinutes() : Heat.NO_LIMIT,
            study.isSetNowMinutes() ? OptionalInt.of(study.getNowMinutes()) : OptionalInt.empty()),
        chart.axis());
  }

  List<List<Edit>> edits(GanttKind.Pick pick) {
    int time = Math.floorDiv(pick.time() + GRAIN / 2, GRAIN) * GRAIN;
    List<Edit> ofMachine = new ArrayList<>();
    pins.machine(pick.row()).ifPresent(machine -> ofMachine.add(breakdown(machine, time)));
    stopsOf(pick.row()).stream()
        .filter(stop -> stop.getStart() <= pick.time() && pick.time() < stop.getEnd())
        .findFirst()
        .ifPresent(
            stop ->
                ofMachine.add(
                    Edit.of(
                        "Delete this stop of " + pick.row(),
                        () -> study.getMaintenance().remove(stop))));
    List<Edit> ofDay =
        new ArrayList<>(
            List.of(
                Edit.of(
                    "Pin all that starts before " + chart.axis().words(time),
                    () -> replanFrom(time))));
    if (!study.getPins().isEmpty() || !study.getStepPins().isEmpty() || study.isSetNowMinutes()) {
      ofDay.add(
          Edit.of(
              "Clear all pins",
              () -> {
                study.getPins().clear();
                study.getStepPins().clear();
                study.unsetNowMinutes();
              }));
    }
    return List.of(
        pick.bar()
            .filter(bar -> bar.style().isStep() && pins.knows(bar.job().name(), step(bar)))
            .map(this::ofHeat)
            .orElse(List.of()),
        ofMachine,
        ofDay);
  }

  private List<Edit> ofHeat(Bar picked) {
    String heat = picked.job().name();
    int step = step(picked);
    List<Edit> edits = new ArrayList<>();
    edits.add(
        Edit.of(
            "Pin " + heat + " as it is",
            () ->
                passages.get(heat).stream()
                    .filter(bar -> pins.knows(heat, step(bar)))
                    .forEach(bar -> pin(bar, true))));
    if (pins.choosesMachine(heat, step)) {
      edits.add(
          Edit.of(
              "Pin " + heat + " to " + machine(picked) + " at any time",
              () -> pins.setMachine(heat, step, machine(picked))));
    }
    Question start =
        new Question(
            "New start of " + heat + ", which is " + chart.axis().words(picked.from()),
            pins.startColumn(),
            Value.EMPTY);
    edits.add(
        Edit.asking(
            "Pin the start of this step",
            start,
            time -> pins.set(heat, step, PinCell.Part.START, time)));
    if (pins.holds(heat, any -> true)) {
      edits.add(Edit.of("Unpin " + heat, () -> pins.clear(heat)));
    }
    return edits;
  }

  private Edit breakdown(ShopMachine machine, int time) {
    Column minutes =
        StudySchema.of(study.eClass())
            .table("transfers")
            .orElseThrow()
            .column(study, "minutes")
            .orElseThrow();
    return Edit.asking(
        "Add a breakdown of " + machine.getName() + " at " + chart.axis().words(time),
        new Question("Length of the breakdown", minutes, Value.EMPTY),
        length -> {
          Maintenance stop = CastingFactory.eINSTANCE.createMaintenance();
          stop.setMachine(machine);
          stop.setStart(time);
          stop.setEnd(time + (int) ((Value.Numeric) length).number());
          study.getMaintenance().add(stop);
        });
  }

  /** A step that is under way keeps an open end, unless it could then end in the past. */
  private void replanFrom(int now) {
    study.setNowMinutes(now);
    steps()
        .filter(bar -> bar.from() < now && pins.knows(bar.job().name(), step(bar)))
        .forEach(
            bar ->
                pin(
                    bar,
                    bar.from() + pins.shortest(bar.job().name(), step(bar), machine(bar)) < now
                        || bar.to() <= now));
  }

  private void pin(Bar bar, boolean withEnd) {
    String heat = bar.job().name();
    int step = step(bar);
    pins.setMachine(heat, step, machine(bar));
    pins.set(heat, step, PinCell.Part.START, Value.of(bar.from()));
    pins.set(heat, step, PinCell.Part.END, withEnd ? Value.of(bar.to()) : Value.EMPTY);
  }

  private Stream<Bar> steps() {
    return chart.bars().stream().filter(bar -> bar.style().isStep());
  }

  private int step(Bar bar) {
    return passages.get(bar.job().name()).stream().map(Bar::from).toList().indexOf(bar.from());
  }

  private String machine(Bar bar) {
    return chart.rows().get(bar.row()).name();
  }

  private List<Maintenance> stopsOf(String machine) {
    return study.getMaintenance().stream()
        .filter(
            stop ->
                stop.getMachine() != null
                    && machine.equals(stop.getMachine().getName())
                    && stop.isSetStart()
                    && stop.getStart() < stop.getEnd())
        .toList();
  }
}
