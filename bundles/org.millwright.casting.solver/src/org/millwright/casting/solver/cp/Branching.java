package org.millwright.casting.solver.cp;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.chocosolver.solver.variables.IntVar;
import org.millwright.casting.Step;
import org.millwright.casting.solver.shop.Plan;
import org.millwright.casting.solver.shop.Point;
import org.millwright.casting.solver.shop.Route;
import org.millwright.casting.solver.shop.Shop;

/**
 * Chooses the next decision from the cheapest times: profits, breaks, and then furnaces and their
 * clashes. Whatever was blamed most recently goes first, which is conflict-ordering search.
 */
final class Branching {
  /**
   * A decision.
   *
   * @param variable what is decided
   * @param value the value to try first
   * @param again the decision on the same variable in another state, if it is called for there
   */
  record Branch(IntVar variable, int value, Supplier<Optional<Branch>> again) {}

  private final ShopModel rules;
  private final Deque<Branch> failed = new ArrayDeque<>();

  Branching(ShopModel rules) {
    this.rules = rules;
  }

  /** There is no decision left once the cheapest times obey every rule. */
  Optional<Branch> next() {
    for (Branch earlier : failed) {
      Optional<Branch> again =
          earlier.variable().isInstantiated() ? Optional.empty() : earlier.again().get();
      if (again.isPresent()) {
        return again;
      }
    }
    return firstOpen(rules.profits, Plan::isOnTime)
        .or(() -> firstOpen(rules.joins, Plan::isJoined))
        .or(this::worstClash)
        .or(() -> firstFurnace(Step.EAF))
        .or(() -> firstFurnace(Step.LF));
  }

  void blame(Branch branch) {
    failed.removeIf(earlier -> earlier.variable() == branch.variable());
    failed.push(branch);
  }

  private Optional<Branch> firstOpen(
      SortedMap<Integer, Either> choices, BiPredicate<Plan, Integer> holdsIn) {
    for (Map.Entry<Integer, Either> choice : choices.entrySet()) {
      if (!choice.getValue().isFirst().isInstantiated()) {
        boolean isFirst =
            rules.scope.isBold()
                || holdsIn.test(rules.scope.around().orElseThrow(), choice.getKey());
        return always(choice.getValue().isFirst(), isFirst ? 1 : 0);
      }
    }
    return Optional.empty();
  }

  private static Optional<Branch> always(IntVar variable, int value) {
    return Optional.of(new Branch(variable, value, () -> always(variable, value)));
  }

  private Optional<Branch> worstClash() {
    Optional<Either> worst = Optional.empty();
    int deepest = 0;
    for (Either clash : rules.clashes) {
      int depth =
          Math.min(rules.timing.shortfall(clash.first()), rules.timing.shortfall(clash.second()));
      if (depth > deepest && clash.applies().getAsBoolean()) {
        deepest = depth;
        worst = Optional.of(clash);
      }
    }
    return worst.flatMap(this::resolve);
  }

  private Optional<Branch> resolve(Either clash) {
    int first = rules.timing.shortfall(clash.first());
    int second = rules.timing.shortfall(clash.second());
    return Math.min(first, second) > 0 && clash.applies().getAsBoolean()
        ? Optional.of(new Branch(clash.isFirst(), first <= second ? 1 : 0, () -> resolve(clash)))
        : Optional.empty();
  }

  private Optional<Branch> firstFurnace(Step step) {
    int earliest = Shop.NONE;
    for (int heat : rules.freeHeats) {
      if (!rules.furnace(step, heat).isInstantiated()
          && (earliest == Shop.NONE
              || rules.timing.time(heat, Point.TAP) < rules.timing.time(earliest, Point.TAP))) {
        earliest = heat;
      }
    }
    return earliest == Shop.NONE ? Optional.empty() : furnace(step, earliest);
  }

  /** Gives a heat the furnace that is least in its way. */
  private Optional<Branch> furnace(Step step, int heat) {
    int[] crowding = crowding(step, heat);
    Route best =
        Collections.min(
            rules.routes(heat),
            Comparator.comparingInt(route -> route.travel() + crowding[route.furnace(step)]));
    return Optional.of(
        new Branch(rules.furnace(step, heat), best.furnace(step), () -> furnace(step, heat)));
  }

  /** Returns, for each furnace, by how many minutes a heat's stay would clash there. */
  private int[] crowding(Step step, int heat) {
    Shop shop = rules.shop;
    int point = Point.startOf(step);
    int start = rules.timing.time(heat, point);
    int end = rules.timing.time(heat, point + 1);
    int[] minutes = new int[shop.setup.length];
    Arrays.setAll(
        minutes,
        machine ->
            shop.stops[machine].overlap(start, end)
                + Math.max(0, shop.availableFrom[machine] - start));
    for (int other = 0; other < shop.jobs.length; other++) {
      int shared =
          Math.min(
              end - rules.timing.time(other, point), rules.timing.time(other, point + 1) - start);
      IntVar furnace = rules.furnace(step, other);
      if (furnace.isInstantiated()) {
        minutes[furnace.getValue()] += Math.max(0, shared + shop.setup[furnace.getValue()]);
      }
    }
    return minutes;
  }
}
