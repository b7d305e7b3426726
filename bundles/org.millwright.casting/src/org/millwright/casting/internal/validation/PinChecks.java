package org.millwright.casting.internal.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Equipment;
import org.millwright.casting.Heat;
import org.millwright.casting.Interval;
import org.millwright.casting.Plant;
import org.millwright.casting.Step;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.Pin;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Names;

/**
 * Names the pins that contradict each other or the plant. What only a search can show is left to
 * one.
 */
public final class PinChecks {
  private static final String REMEDY = "Change or clear one of them.";

  /** The minutes that a pinned heat is sure to take up on a machine. */
  private record Claim(Heat heat, Step step, Interval minutes) {
    String column() {
      return heat.pin(step).start().isPresent() ? step.startColumn() : step.endColumn();
    }
  }

  private final CastingProblem problem;
  private final Plant plant;
  private final Problems problems;
  private final Map<String, Pin> rows;
  private final Map<Integer, List<Claim>> claims = new TreeMap<>();

  /** Prepares the checks of a study in which every heat has a route, beside its snapshot. */
  public PinChecks(CastingStudy study, CastingProblem problem, Problems problems) {
    this.problem = problem;
    this.problems = problems;
    plant = problem.plant();
    rows =
        study.getPins().stream()
            .collect(Collectors.toMap(pin -> pin.getHeat().getName(), pin -> pin));
  }

  /** Adds the problems. */
  public void run() {
    problem.heats().stream().filter(heat -> rows.containsKey(heat.name())).forEach(this::checkHeat);
    claims.forEach(this::checkMachine);
    if (!problems.hasErrors()) {
      plant
          .machinesOf(Step.CCM)
          .forEach(caster -> new QueueCheck(problem, this::error).run(caster));
    }
  }

  /** Returns the routes that a heat's limits and pinned machines leave. */
  static List<Route> openRoutes(Plant plant, Heat heat) {
    return Route.all(plant, heat).stream()
        .filter(Route::meetsLimits)
        .filter(Route::meetsPins)
        .toList();
  }

  private void checkHeat(Heat heat) {
    List<Route> routes = openRoutes(plant, heat);
    if (routes.isEmpty()) {
      List<Step> pinned =
          Stream.of(Step.EAF, Step.LF)
              .filter(step -> heat.pin(step).machine().isPresent())
              .toList();
      problems.error(
          rows.get(heat.name()),
          pinned.get(0).machineColumn(),
          "No route through "
              + Names.list(
                  pinned.stream()
                      .map(step -> plant.name(heat.pin(step).machine().orElseThrow()))
                      .toList())
              + " takes "
              + heat.name()
              + " to "
              + plant.name(heat.caster())
              + " within its limits.",
          "Pin another furnace, or add the transfer.");
      return;
    }
    Arrays.stream(Moment.values())
        .filter(moment -> moment.pinned(heat).isPresent())
        .map(moment -> fault(heat, routes, moment).map(words -> Map.entry(moment, words)))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(found -> error(heat, found.getKey().column(), found.getValue()));
    for (Step step : Step.values()) {
      int[] machines = routes.stream().mapToInt(route -> route.machine(step)).distinct().toArray();
      heat.held(step)
          .filter(any -> machines.length == 1)
          .ifPresent(
              minutes ->
                  claims
                      .computeIfAbsent(machines[0], machine -> new ArrayList<>())
                      .add(new Claim(heat, step, minutes)));
    }
  }

  /** Compares a pinned moment with each earlier one of its heat. */
  private Optional<String> fault(Heat heat, List<Route> routes, Moment moment) {
    int time = moment.pinned(heat).orElseThrow();
    String subject = heat.name() + " has " + moment.column() + " pinned at " + time;
    for (int index = moment.ordinal() - 1; index >= 0; index--) {
      Moment earlier = Moment.values()[index];
      int shortest =
          routes.stream().mapToInt(route -> route.shortest(earlier, moment)).min().orElseThrow();
      int longest =
          routes.stream().mapToInt(route -> route.longest(earlier, moment)).max().orElseThrow();
      OptionalInt then = earlier.pinned(heat);
      if (then.isPresent()
          && (time - then.getAsInt() < shortest || time - then.getAsInt() > longest)) {
        return Optional.of(
            subject
                + " and "
                + earlier.column()
                + " at "
                + then.getAsInt()
                + ", but it must follow by "
                + (time - then.getAsInt() < shortest
                    ? "at least " + shortest
                    : "at most " + longest)
                + " minutes.");
      }
    }
    int earliest = earliest(problem, routes, moment);
    return time >= earliest
        ? Optional.empty()
        : Optional.of(
            subject
                + ", but cannot get there before "
                + earliest
                + ", given available_from"
                + (problem.day().now().isPresent()
                    ? ", and now_minutes for its unpinned steps."
                    : "."));
  }

  /** Returns the first minute at which a heat can reach a moment, in an empty shop. */
  static int earliest(CastingProblem problem, List<Route> routes, Moment moment) {
    return routes.stream()
        .mapToInt(
            route ->
                Arrays.stream(Step.values())
                    .limit(moment.step().ordinal() + 1L)
                    .mapToInt(
                        step -> {
                          int available =
                              problem.plant().machines().get(route.machine(step)).availableFrom();
                          int now =
                              route.heat().pin(step).fixesTime()
                                  ? available
                                  : problem.day().now().orElse(available);
                          return Math.max(available, now)
                              + route.shortest(Moment.startOf(step), moment);
                        })
                    .max()
                    .orElseThrow())
        .min()
        .orElseThrow();
  }

  private void checkMachine(int machine, List<Claim> pinned) {
    Equipment equipment = plant.machines().get(machine);
    pinned.sort(Comparator.comparingInt(claim -> claim.minutes().start()));
    for (int index = 0; index < pinned.size(); index++) {
      Claim claim = pinned.get(index);
      String subject =
          claim.heat().name() + " is pinned in " + equipment.name() + " from " + claim.minutes();
      equipment.stops().stream()
          .filter(claim.minutes()::overlaps)
          .findFirst()
          .ifPresent(
              stop ->
                  error(
                      claim.heat(),
                      claim.column(),
                      subject + ", during its maintenance from " + stop + "."));
      Claim before = pinned.get(Math.max(0, index - 1));
      if (index > 0 && claim.minutes().start() < before.minutes().end() + equipment.setup()) {
        error(
            claim.heat(),
            claim.column(),
            subject
                + ", but the pin of "
                + before.heat().name()
                + " holds it until "
                + (before.minutes().end() + equipment.setup())
                + (equipment.setup() > 0 ? ", with the setup." : "."));
      }
    }
  }

  private void error(Heat heat, String column, String message) {
    problems.error(rows.get(heat.name()), column, message, REMEDY);
  }
}
