package org.millwright.casting.internal.rules;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Equipment;
import org.millwright.casting.Heat;
import org.millwright.casting.Operation;
import org.millwright.casting.Plant;
import org.millwright.casting.Schedule;
import org.millwright.casting.Step;
import org.millwright.casting.internal.Moment;
import org.millwright.casting.internal.Stages;

/** The rules that concern one heat alone: its stays, its transfers, its waiting and its pins. */
record HeatRules(CastingProblem problem, Heat heat, Schedule.Passage passage, Checks checks) {
  /** A check has the name of the setting or column that usually gives its limit. */
  private record RuleNames(String shortest, String longest, String before, String subject) {
    static RuleNames of(Heat heat, int step) {
      Operation operation = heat.route().get(step);
      if (!heat.hasStandardRoute() || !operation.byMachine().isEmpty()) {
        return new RuleNames(
            "min_minutes",
            "max_minutes",
            "max_before_minutes",
            "minutes in step " + (step + 1) + ", at " + operation.stage());
      }
      return switch (Step.values()[step]) {
        case EAF -> new RuleNames("eaf_minutes", "max_minutes", "", "minutes in the EAF");
        case LF ->
            new RuleNames(
                "lf_min_minutes",
                "max_in_lf_minutes",
                "max_before_lf_minutes",
                "minutes in the LF");
        case CCM ->
            new RuleNames(
                "cast_minutes",
                "max_cast_minutes",
                "max_before_caster_minutes",
                "minutes of casting");
      };
    }
  }

  void run() {
    IntStream.range(0, heat.route().size()).forEach(this::stay);
    IntStream.range(1, heat.route().size()).forEach(this::transfer);
    checks.atMost(
        "max_in_ladle_minutes",
        heat.name(),
        passage.inLadle(),
        heat.longestInLadle(),
        "minutes in the ladle");
    IntStream.range(0, heat.route().size()).forEach(this::pins);
  }

  private void stay(int step) {
    Operation operation = heat.route().get(step);
    Schedule.Stay stay = passage.stays().get(step);
    Equipment machine = problem.plant().machines().get(stay.machine());
    boolean isOtherCaster =
        step == heat.castStep()
            && heat.caster() != Heat.ANY_CASTER
            && heat.caster() != stay.machine();
    Optional<Operation.Times> times = operation.in(stay.machine());
    if (isOtherCaster || !machine.stage().equals(operation.stage())) {
      checks.add(
          Stages.stepOf(operation.stage()).map(Step::machineColumn).orElse("machine"),
          heat.name(),
          false,
          () -> machine.name() + " is the wrong machine");
    } else if (times.isEmpty()) {
      checks.add("times", heat.name(), false, () -> "it has no time in " + machine.name());
    } else {
      RuleNames names = RuleNames.of(heat, step);
      checks.atLeast(
          names.shortest(),
          heat.name(),
          stay.interval().length(),
          times.get().shortest(),
          names.subject());
      checks.atMost(
          names.longest(),
          heat.name(),
          stay.interval().length(),
          times.get().longest(),
          names.subject());
    }
  }

  private void transfer(int step) {
    Plant plant = problem.plant();
    Schedule.Stay from = passage.stays().get(step - 1);
    Schedule.Stay to = passage.stays().get(step);
    OptionalInt minutes = plant.transfer(from.machine(), to.machine());
    int gap = to.start() - from.end();
    checks.add(
        "transfers",
        heat.name(),
        minutes.isPresent() && gap >= minutes.getAsInt(),
        () ->
            gap
                + " minutes from "
                + plant.name(from.machine())
                + " to "
                + plant.name(to.machine())
                + (minutes.isPresent()
                    ? ", at least " + minutes.getAsInt()
                    : ", which is no route"));
    checks.atMost(
        RuleNames.of(heat, step).before(),
        heat.name(),
        gap,
        heat.route().get(step).longestBefore(),
        heat.hasStandardRoute() ? "minutes" : "minutes before " + plant.name(to.machine()));
  }

  private void pins(int step) {
    Heat.Hold hold = heat.pins().get(step);
    Schedule.Stay stay = passage.stays().get(step);
    Moment start = new Moment(2 * step);
    hold.machine()
        .ifPresent(
            machine ->
                checks.add(
                    "pins",
                    heat.name(),
                    stay.machine() == machine,
                    () ->
                        "in "
                            + problem.plant().name(stay.machine())
                            + ", pinned in "
                            + problem.plant().name(machine)));
    hold.start().ifPresent(time -> pinnedTime(start, stay.start(), time));
    hold.end().ifPresent(time -> pinnedTime(new Moment(2 * step + 1), stay.end(), time));
    if (!hold.fixesTime()) {
      problem
          .day()
          .now()
          .ifPresent(
              now ->
                  checks.notBefore(
                      "now_minutes",
                      heat.name(),
                      stay.start(),
                      now,
                      start.words(heat),
                      problem.day()));
    }
  }

  private void pinnedTime(Moment moment, int time, int pinned) {
    checks.add(
        "pins",
        heat.name(),
        time == pinned,
        () ->
            moment.words(heat)
                + " at "
                + problem.day().text(time)
                + ", pinned at "
                + problem.day().text(pinned));
  }
}
