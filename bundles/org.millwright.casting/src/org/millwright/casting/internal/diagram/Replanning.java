package org.millwright.casting.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.millwright.casting.Interval;
import org.millwright.casting.Step;
import org.millwright.casting.internal.PinCell;
import org.millwright.casting.internal.Routings;
import org.millwright.casting.internal.Stages;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.HeatOrder;
import org.millwright.casting.model.ShopMachine;
import org.millwright.diagram.Edit;
import org.millwright.diagram.GanttKind;
import org.millwright.diagram.Question;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Value;
import org.millwright.report.chart.GanttChart;
import org.millwright.report.chart.GanttChart.Bar;

/**
 * What a planner does from the Gantt chart during the day: moving and pinning heats, and entering
 * breakdowns.
 */
final class Replanning {
  /** A time that is picked with the mouse is rounded to so many minutes. */
  private static final int GRAIN = 5;

  private final CastingStudy study;
  private final GanttChart chart;
  private final PinTable pins;

  private final Passages passages;

  Replanning(CastingStudy study, GanttChart chart) {
    this.study = study;
    this.chart = chart;
    pins = new PinTable(study);
    passages = new Passages(chart);
  }

  /** A casting that is dropped among others takes its place in their order. */
  Optional<Edit> move(Bar bar, String row, int start) {
    String heat = bar.job().name();
    int step = passages.step(bar);
    return pins.machine(row)
        .filter(
            machine ->
                passages.isKnown(bar, pins)
                    && Stages.nameOf(machine).equals(Optional.of(pins.stage(heat, step))))
        .map(
            machine ->
                Edit.of(
                    "Move " + heat + " to " + row + " at " + chart.axis().words(start),
                    () -> {
                      pins.clearFuture(heat);
                      if (Stages.does(machine, Step.CCM)) {
                        requeue(pins.heat(heat), machine, start);
                      }
                      PinTable cleared = new PinTable(study);
                      cleared.setMachine(heat, step, row);
                      cleared.set(heat, step, PinCell.Part.START, Value.of(start));
                      cleared.set(heat, step, PinCell.Part.END, Value.EMPTY);
                    }));
  }

  private void requeue(HeatOrder heat, ShopMachine caster, int start) {
    boolean isInSequence = !Routings.key(heat.getSequence()).isEmpty();
    study.getHeats().stream()
        .filter(
            other ->
                other.getCaster() != null
                    && (other == heat || (isInSequence && HeatQueues.share(heat, other))))
        .forEach(other -> other.setCaster(caster));
    List<HeatOrder> queue =
        study.getHeats().stream()
            .filter(
                other ->
                    other != heat
                        && HeatQueues.share(heat, other)
                        && !passages.of(other.getName()).isEmpty())
            .toList();
    int from = study.getHeats().indexOf(heat);
    Map<Boolean, List<Integer>> byBeingEarlier =
        queue.stream()
            .collect(
                Collectors.partitioningBy(
                    other ->
                        passages.of(other.getName()).stream()
                                .mapToInt(Bar::from)
                                .max()
                                .orElseThrow()
                            < start,
                    Collectors.mapping(study.getHeats()::indexOf, Collectors.toList())));
    int after = byBeingEarlier.get(true).stream().reduce(-1, Math::max);
    int before = byBeingEarlier.get(false).stream().reduce(Integer.MAX_VALUE, Math::min);
    study.getHeats().move(from < after ? after : Math.min(from, before), heat);
  }

  List<List<Edit>> edits(GanttKind.Pick pick) {
    int time = Math.floorDiv(pick.time() + GRAIN / 2, GRAIN) * GRAIN;
    List<Edit> ofMachine = new ArrayList<>();
    pins.machine(pick.row())
        .ifPresent(machine -> ofMachine.addAll(breakdowns(machine, time, pick.bar())));
    RevisedChart.stopsOf(pick.row(), study).stream()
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
                    () -> passages.pinBefore(time, study))));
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
        pick.bar().filter(bar -> passages.isKnown(bar, pins)).map(this::ofHeat).orElse(List.of()),
        ofMachine,
        ofDay);
  }

  private List<Edit> ofHeat(Bar picked) {
    String heat = picked.job().name();
    int step = passages.step(picked);
    List<Edit> edits = new ArrayList<>();
    edits.add(
        Edit.of(
            "Pin " + heat + " as it is",
            () ->
                passages.of(heat).stream()
                    .filter(bar -> passages.isKnown(bar, pins))
                    .forEach(bar -> passages.pin(bar, true, pins))));
    if (pins.choosesMachine(heat, step)) {
      edits.add(
          Edit.of(
              "Pin " + heat + " to " + passages.machine(picked) + " at any time",
              () -> pins.setMachine(heat, step, passages.machine(picked))));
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

  /** In the middle of a heat a breakdown happens now, so all that has begun is pinned. */
  private List<Edit> breakdowns(ShopMachine machine, int time, Optional<Bar> picked) {
    String where = machine.getName() + " at " + chart.axis().words(time);
    List<Edit> edits =
        new ArrayList<>(
            List.of(breakdown("Add a breakdown of " + where, machine, time, Breakdown::enter)));
    picked
        .filter(bar -> passages.isKnown(bar, pins) && bar.from() < time && time < bar.to())
        .ifPresent(
            bar -> {
              String heat = bar.job().name();
              edits.add(
                  breakdown(
                      "Break down " + where + ", and delay " + heat,
                      machine,
                      time,
                      breakdown -> {
                        passages.pinBefore(time, study);
                        breakdown.delay(heat, passages.step(bar), bar.to());
                      }));
              edits.add(
                  breakdown(
                      "Break down " + where + ", and restart " + heat,
                      machine,
                      time,
                      breakdown -> {
                        passages.pinBefore(time, study);
                        breakdown.enter();
                      }));
            });
    return edits;
  }

  private Edit breakdown(
      String label, ShopMachine machine, int time, Consumer<Breakdown> entering) {
    Column minutes =
        StudySchema.of(study.eClass())
            .table("transfers")
            .orElseThrow()
            .column(study, "minutes")
            .orElseThrow();
    return Edit.asking(
        label,
        new Question(
            "Any heat that cannot wait is restarted. Length of the breakdown",
            minutes,
            Value.EMPTY),
        length ->
            entering.accept(
                new Breakdown(
                    study,
                    machine,
                    new Interval(time, time + Math.max(1, (int) length.numberOr(0))))));
  }
}
