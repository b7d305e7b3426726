package org.millwright.casting.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Costs;
import org.millwright.casting.Day;
import org.millwright.casting.Equipment;
import org.millwright.casting.Heat;
import org.millwright.casting.Interval;
import org.millwright.casting.Plant;
import org.millwright.casting.Step;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.Grade;
import org.millwright.casting.model.HeatOrder;
import org.millwright.casting.model.Pin;
import org.millwright.casting.model.ShopMachine;
import org.millwright.casting.model.Transfer;
import org.millwright.model.value.Names;
import org.millwright.model.value.TimesOfDay;

/** Turns a study whose cells have no errors into a {@link CastingProblem}. */
public final class CastingSnapshot {
  private final CastingStudy study;
  private final Map<ShopMachine, Integer> indices = new HashMap<>();
  private final Map<HeatOrder, Pin> pins = new HashMap<>();
  private final Map<String, Grade> grades = new HashMap<>();

  private CastingSnapshot(CastingStudy study) {
    this.study = study;
    study.getMachines().forEach(machine -> indices.put(machine, indices.size()));
    study.getPins().forEach(pin -> pins.put(pin.getHeat(), pin));
    study.getGrades().forEach(grade -> grades.put(Names.key(grade.getName()), grade));
  }

  /** Takes the snapshot. Its machines and heats are in the order of their rows. */
  public static CastingProblem of(CastingStudy study) {
    CastingSnapshot snapshot = new CastingSnapshot(study);
    return new CastingProblem(
        snapshot.plant(),
        study.getHeats().stream().map(snapshot::heat).toList(),
        new Costs(
            study.getBreakCost(),
            study.getFurnaceWaitCost(),
            study.getLadleCost(),
            study.getRushCost(),
            study.getHeatProfit()),
        new Day(
            study.getHorizonMinutes(),
            optional(study.isSetNowMinutes(), study.getNowMinutes()),
            Optional.ofNullable(study.getDayStart()).flatMap(TimesOfDay::parse)));
  }

  private Plant plant() {
    return new Plant(
        study.getMachines().stream().map(this::equipment).toList(),
        study.getTransfers().stream()
            .collect(
                Collectors.toMap(
                    row -> new Plant.Link(indices.get(row.getFrom()), indices.get(row.getTo())),
                    Transfer::getMinutes)),
        study.getCastSetupMinutes(),
        study.getTundishLife());
  }

  private Equipment equipment(ShopMachine machine) {
    Step step = Stages.stepOf(machine).orElseThrow();
    int setup =
        switch (step) {
          case EAF -> study.getEafSetupMinutes();
          case LF -> study.getLfSetupMinutes();
          case CCM -> 0;
        };
    return new Equipment(
        machine.getName(),
        step,
        machine.getAvailableFrom(),
        setup,
        study.getMaintenance().stream()
            .filter(stop -> stop.getMachine() == machine)
            .map(stop -> new Interval(stop.getStart(), stop.getEnd()))
            .sorted(Comparator.comparingInt(Interval::start))
            .toList());
  }

  private Heat heat(HeatOrder order) {
    return new Heat(
        order.getName(),
        indices.get(order.getCaster()),
        new Heat.Product(order.getGrade(), order.getSize()),
        new Heat.Durations(
            study.getEafMinutes(),
            study.getLfMinutes(),
            study.isSetLfMinMinutes() ? study.getLfMinMinutes() : study.getLfMinutes(),
            order.getCastMinutes(),
            order.isSetMaxCastMinutes() ? order.getMaxCastMinutes() : order.getCastMinutes()),
        limits(Optional.ofNullable(grades.get(Names.key(order.getGrade())))),
        Optional.ofNullable(pins.get(order))
            .map(this::holds)
            .orElse(Collections.nCopies(Step.values().length, Heat.Hold.NONE)));
  }

  private Heat.Limits limits(Optional<Grade> grade) {
    return new Heat.Limits(
        grade
            .filter(Grade::isSetMaxBeforeLfMinutes)
            .map(Grade::getMaxBeforeLfMinutes)
            .orElse(study.getMaxBeforeLfMinutes()),
        grade
            .filter(Grade::isSetMaxInLfMinutes)
            .map(Grade::getMaxInLfMinutes)
            .orElse(study.getMaxInLfMinutes()),
        grade
            .filter(Grade::isSetMaxBeforeCasterMinutes)
            .map(Grade::getMaxBeforeCasterMinutes)
            .orElse(study.getMaxBeforeCasterMinutes()),
        grade
            .filter(Grade::isSetMaxInLadleMinutes)
            .map(Grade::getMaxInLadleMinutes)
            .orElse(study.getMaxInLadleMinutes()));
  }

  private List<Heat.Hold> holds(Pin pin) {
    return List.of(
        new Heat.Hold(
            index(pin.getEaf()),
            optional(pin.isSetEafStart(), pin.getEafStart()),
            optional(pin.isSetEafEnd(), pin.getEafEnd())),
        new Heat.Hold(
            index(pin.getLf()),
            optional(pin.isSetLfStart(), pin.getLfStart()),
            optional(pin.isSetLfEnd(), pin.getLfEnd())),
        new Heat.Hold(
            OptionalInt.empty(),
            optional(pin.isSetCastStart(), pin.getCastStart()),
            optional(pin.isSetCastEnd(), pin.getCastEnd())));
  }

  private OptionalInt index(ShopMachine machine) {
    return machine == null ? OptionalInt.empty() : OptionalInt.of(indices.get(machine));
  }

  private static OptionalInt optional(boolean isSet, int value) {
    return isSet ? OptionalInt.of(value) : OptionalInt.empty();
  }
}
