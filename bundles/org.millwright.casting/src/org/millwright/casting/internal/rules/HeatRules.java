package org.millwright.casting.internal.rules;

import java.util.OptionalInt;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Heat;
import org.millwright.casting.Plant;
import org.millwright.casting.Schedule;
import org.millwright.casting.Step;

/** The rules that concern one heat alone: its durations, its route, its waiting and its pins. */
record HeatRules(CastingProblem problem, Heat heat, Schedule.Passage passage, Checks checks) {
  void run() {
    durations();
    transfer(
        passage.melting(), passage.refining(), "max_before_lf_minutes", heat.limits().beforeLf());
    transfer(
        passage.refining(),
        passage.casting(),
        "max_before_caster_minutes",
        heat.limits().beforeCaster());
    checks.atMost(
        "max_in_ladle_minutes",
        heat.name(),
        passage.inLadle(),
        heat.limits().inLadle(),
        "minutes in the ladle");
    for (Step step : Step.values()) {
      machine(step);
      pins(step);
    }
  }

  private void durations() {
    Heat.Durations durations = heat.durations();
    int refining = passage.refining().interval().length();
    int casting = passage.casting().interval().length();
    checks.atLeast(
        "eaf_minutes",
        heat.name(),
        passage.melting().interval().length(),
        durations.melting(),
        "minutes in the EAF");
    checks.atLeast(
        "lf_min_minutes", heat.name(), refining, durations.rushedRefining(), "minutes in the LF");
    checks.atMost(
        "max_in_lf_minutes", heat.name(), refining, heat.limits().inLf(), "minutes in the LF");
    checks.atLeast("cast_minutes", heat.name(), casting, durations.casting(), "minutes of casting");
    checks.atMost(
        "max_cast_minutes", heat.name(), casting, durations.slowedCasting(), "minutes of casting");
  }

  private void transfer(Schedule.Stay from, Schedule.Stay to, String limit, int longest) {
    Plant plant = problem.plant();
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
    checks.atMost(limit, heat.name(), gap, longest, "minutes");
  }

  /** A person's schedule cannot fail this, as it is read by name; a solver's can. */
  private void machine(Step step) {
    int machine = passage.at(step).machine();
    if (step == Step.CCM
        ? machine != heat.caster()
        : problem.plant().machines().get(machine).step() != step) {
      checks.add(
          step.machineColumn(),
          heat.name(),
          false,
          () -> problem.plant().name(machine) + " is the wrong machine");
    }
  }

  private void pins(Step step) {
    Heat.Hold hold = heat.pin(step);
    Schedule.Stay stay = passage.at(step);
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
    hold.start().ifPresent(time -> pinnedTime(step.startColumn(), stay.start(), time));
    hold.end().ifPresent(time -> pinnedTime(step.endColumn(), stay.end(), time));
    if (!hold.fixesTime()) {
      problem
          .day()
          .now()
          .ifPresent(
              now ->
                  checks.atLeast(
                      "now_minutes",
                      heat.name(),
                      stay.start(),
                      now,
                      "as its " + step.startColumn()));
    }
  }

  private void pinnedTime(String column, int time, int pinned) {
    checks.add(
        "pins",
        heat.name(),
        time == pinned,
        () -> column + " at " + time + ", pinned at " + pinned);
  }
}
