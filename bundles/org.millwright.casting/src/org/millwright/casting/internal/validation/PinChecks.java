package org.millwright.casting.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Day;
import org.millwright.casting.Equipment;
import org.millwright.casting.Heat;
import org.millwright.casting.Interval;
import org.millwright.casting.Plant;
import org.millwright.casting.internal.Moment;
import org.millwright.casting.internal.PinCell;
import org.millwright.casting.model.CastingStudy;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Names;

/**
 * Names the pins that contradict each other or the plant. What only a search can show is left to
 * one.
 */
public final class PinChecks {
  /** The minutes that a pinned heat is sure to take up on a machine. */
  private record Claim(Heat heat, Moment blamed, Interval minutes) {}

  private final CastingProblem problem;
  private final Plant plant;
  private final Day day;
  private final Problems problems;
  private final Map<String, List<PinCell>> cells = new HashMap<>();
  private final Map<Integer, List<Claim>> claims = new TreeMap<>();

  /** Prepares the checks of a study in which every heat has a chain, beside its snapshot. */
  public PinChecks(CastingStudy study, CastingProblem problem, Problems problems) {
    this.problem = problem;
    this.problems = problems;
    plant = problem.plant();
    day = problem.day();
    PinCell.byHeat(study).forEach((heat, own) -> cells.put(heat.getName(), own));
  }

  /** Adds the problems. */
  public void run() {
    problem.heats().stream()
        .filter(heat -> cells.containsKey(heat.name()))
        .forEach(this::checkHeat);
    claims.forEach(this::checkMachine);
    if (!problems.hasErrors()) {
      problem.sequences().stream()
          .filter(
              heats ->
                  heats.stream()
                      .anyMatch(heat -> cells.containsKey(problem.heats().get(heat).name())))
          .forEach(this::checkSequence);
    }
  }

  private void checkSequence(List<Integer> heats) {
    List<Integer> casters = problem.casters(heats);
    if (!casters.isEmpty()) {
      new QueueCheck(problem, casters, this::error).run(heats);
      return;
    }
    List<Heat> pinned =
        heats.stream()
            .map(problem.heats()::get)
            .filter(heat -> machineCells(heat).findAny().isPresent())
            .toList();
    PinCell blamed =
        machineCells(pinned.get(pinned.size() - 1)).reduce((earlier, later) -> later).orElseThrow();
    problems.error(
        blamed.row(),
        blamed.feature(),
        "The machines pinned for "
            + Names.list(pinned.stream().map(Heat::name).toList())
            + " leave the sequence "
            + pinned.get(0).order().sequence()
            + " no common caster.",
        "Change or clear one of them.");
  }

  private void checkHeat(Heat heat) {
    Spans spans = new Spans(problem, heat);
    if (spans.chains().isEmpty()) {
      List<PinCell> pinned = machineCells(heat).toList();
      problems.error(
          pinned.get(0).row(),
          pinned.get(0).feature(),
          "No route through "
              + Names.list(pinned.stream().map(cell -> cell.machine().getName()).toList())
              + " takes "
              + heat.name()
              + " to "
              + ChainChecks.destination(plant, heat)
              + " within its limits.",
          "Pin another furnace, or add the transfer.");
      return;
    }
    for (Moment moment : Moment.all(heat)) {
      Optional<String> fault =
          moment.pinned(heat).isPresent() ? fault(spans, moment) : Optional.empty();
      if (fault.isPresent()) {
        error(heat, moment, fault.get());
        break;
      }
    }
    for (int step = 0; step < heat.route().size(); step++) {
      Heat.Hold hold = heat.pins().get(step);
      List<Integer> machines = spans.chains().machines(step);
      Moment blamed = new Moment(2 * step + (hold.start().isPresent() ? 0 : 1));
      hold.held(spans.chains().shortestAfter(2 * step))
          .filter(any -> machines.size() == 1)
          .ifPresent(
              minutes ->
                  claims
                      .computeIfAbsent(machines.get(0), machine -> new ArrayList<>())
                      .add(new Claim(heat, blamed, minutes)));
    }
  }

  /** Compares a pinned moment with each earlier one of its heat. */
  private Optional<String> fault(Spans spans, Moment moment) {
    Heat heat = spans.heat();
    int time = moment.pinned(heat).orElseThrow();
    String subject = heat.name() + " has " + moment.words(heat) + " pinned at " + day.text(time);
    for (int index = moment.index() - 1; index >= 0; index--) {
      Moment earlier = new Moment(index);
      int shortest = spans.shortest(earlier, moment);
      int longest = spans.longest(earlier, moment);
      OptionalInt then = earlier.pinned(heat);
      if (then.isPresent()
          && (time - then.getAsInt() < shortest || time - then.getAsInt() > longest)) {
        return Optional.of(
            subject
                + " and "
                + earlier.words(heat)
                + " at "
                + day.text(then.getAsInt())
                + ", but it must follow by "
                + (time - then.getAsInt() < shortest
                    ? "at least " + shortest
                    : "at most " + longest)
                + " minutes.");
      }
    }
    int earliest = spans.earliest(moment);
    return time >= earliest
        ? Optional.empty()
        : Optional.of(
            subject
                + ", but cannot get there before "
                + day.text(earliest)
                + ", given available_from"
                + (problem.day().now().isPresent()
                    ? ", and now_minutes for its unpinned steps."
                    : "."));
  }

  private void checkMachine(int machine, List<Claim> pinned) {
    Equipment equipment = plant.machines().get(machine);
    pinned.sort(Comparator.comparingInt(claim -> claim.minutes().start()));
    for (int index = 0; index < pinned.size(); index++) {
      Claim claim = pinned.get(index);
      String subject =
          claim.heat().name()
              + " is pinned in "
              + equipment.name()
              + " from "
              + day.text(claim.minutes());
      equipment.stops().stream()
          .filter(claim.minutes()::overlaps)
          .findFirst()
          .ifPresent(
              stop ->
                  error(
                      claim.heat(),
                      claim.blamed(),
                      subject + ", during its maintenance from " + day.text(stop) + "."));
      Claim before = pinned.get(Math.max(0, index - 1));
      if (index > 0 && claim.minutes().start() < before.minutes().end() + equipment.setup()) {
        error(
            claim.heat(),
            claim.blamed(),
            subject
                + ", but the pin of "
                + before.heat().name()
                + " holds it until "
                + day.text(before.minutes().end() + equipment.setup())
                + (equipment.setup() > 0 ? ", with the setup." : "."));
      }
    }
  }

  private Stream<PinCell> machineCells(Heat heat) {
    return cells.getOrDefault(heat.name(), List.of()).stream()
        .filter(cell -> cell.part() == PinCell.Part.MACHINE);
  }

  private void error(Heat heat, Moment moment, String message) {
    PinCell cell =
        PinCell.find(
                cells.get(heat.name()),
                moment.step(),
                moment.isStart() ? PinCell.Part.START : PinCell.Part.END)
            .orElseThrow();
    problems.error(cell.row(), cell.feature(), message, "Change or clear one of them.");
  }
}
