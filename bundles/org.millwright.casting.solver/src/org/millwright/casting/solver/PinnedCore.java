package org.millwright.casting.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Costs;
import org.millwright.casting.Heat;
import org.millwright.casting.Step;
import org.millwright.casting.solver.construct.Construction;
import org.millwright.casting.solver.cp.TreeSearch;
import org.millwright.casting.solver.shop.Incumbent;
import org.millwright.casting.solver.shop.Plan;
import org.millwright.casting.solver.shop.Point;
import org.millwright.casting.solver.shop.Shop;
import org.millwright.model.value.Names;
import org.millwright.optimise.solver.Budget;

/**
 * The heats up to each caster's last pinned time. Any later heat can wait for as long as need be,
 * so a study has a schedule just if these have one.
 */
record PinnedCore(CastingProblem problem, Budget budget, long nodes) {
  private static final Costs NO_COSTS = new Costs(0, 0, 0, 0, 0);

  /** What a search of some heats found. */
  private record Outcome(Optional<Plan> plan, boolean isComplete) {
    boolean isInfeasible() {
      return isComplete && plan.isEmpty();
    }
  }

  /** Offers a plan that keeps all pins, or explains why there is none, or runs out of nodes. */
  void settle(Consumer<Plan> found, Consumer<String> infeasible) {
    List<Heat> pinned =
        problem.heats().stream()
            .filter(heat -> heat.pins().stream().anyMatch(Heat.Hold::fixesTime))
            .toList();
    Outcome outcome = search(pinned);
    outcome.plan().flatMap(plan -> complete(core(pinned), plan)).ifPresent(found);
    if (outcome.isInfeasible()) {
      List<String> names = conflict(pinned).stream().map(Heat::name).toList();
      infeasible.accept(
          "No schedule keeps the pins of "
              + Names.list(names)
              + ", given the heats that must be cast before them, the furnaces' time and the"
              + " limits. Clear or move "
              + (names.size() == 1 ? "that pin." : "one of these pins."));
    }
  }

  /** Drops each pin without which the others still conflict. */
  private List<Heat> conflict(List<Heat> pinned) {
    List<Heat> needed = new ArrayList<>(pinned);
    for (Heat heat : pinned) {
      List<Heat> others = needed.stream().filter(other -> !other.equals(heat)).toList();
      if (!budget.isSpent() && search(others).isInfeasible()) {
        needed.remove(heat);
      }
    }
    return needed;
  }

  private Outcome search(List<Heat> pinned) {
    if (pinned.isEmpty()) {
      return new Outcome(Optional.empty(), false);
    }
    List<Heat> heats =
        core(pinned).stream()
            .map(
                heat ->
                    pinned.contains(heat) || heat.pins().stream().noneMatch(Heat.Hold::fixesTime)
                        ? heat
                        : released(heat))
            .toList();
    // With no costs, the first plan is the best, and ends the search.
    Incumbent found = new Incumbent(schedule -> {});
    boolean isComplete =
        new TreeSearch(
                new Shop(new CastingProblem(problem.plant(), heats, NO_COSTS, problem.day())),
                budget)
            .exhaust(found, nodes);
    return new Outcome(found.best(), isComplete);
  }

  private List<Heat> core(List<Heat> pinned) {
    Map<Integer, Integer> lastByCaster =
        pinned.stream()
            .collect(Collectors.toMap(Heat::caster, problem.heats()::indexOf, Math::max));
    return IntStream.range(0, problem.heats().size())
        .filter(
            index -> index <= lastByCaster.getOrDefault(problem.heats().get(index).caster(), -1))
        .mapToObj(problem.heats()::get)
        .toList();
  }

  /** Pins the core as it was planned, and dispatches the other heats around it. */
  private Optional<Plan> complete(List<Heat> core, Plan plan) {
    List<Heat> heats =
        problem.heats().stream()
            .map(
                heat -> {
                  int index = core.indexOf(heat);
                  return index < 0
                      ? heat
                      : withPins(
                          heat,
                          Arrays.stream(Step.values())
                              .map(
                                  step ->
                                      new Heat.Hold(
                                          step == Step.CCM
                                              ? OptionalInt.empty()
                                              : OptionalInt.of(plan.routes[index].furnace(step)),
                                          OptionalInt.of(plan.times[index][Point.startOf(step)]),
                                          OptionalInt.of(
                                              plan.times[index][Point.startOf(step) + 1])))
                              .toList());
                })
            .toList();
    return Construction.greedy(
        new Shop(new CastingProblem(problem.plant(), heats, problem.costs(), problem.day())));
  }

  private static Heat released(Heat heat) {
    return withPins(heat, Collections.nCopies(Step.values().length, Heat.Hold.NONE));
  }

  private static Heat withPins(Heat heat, List<Heat.Hold> pins) {
    return new Heat(
        heat.name(), heat.caster(), heat.product(), heat.durations(), heat.limits(), pins);
  }
}
