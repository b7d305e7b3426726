package org.millwright.casting.solver.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Heat;
import org.millwright.casting.Plant;
import org.millwright.casting.Step;

/** A heat, with all that follows from the problem before any search. */
public final class Job {
  /** Later than any time, with room to add durations. */
  public static final int NEVER = 1_000_000_000;

  public final int index;
  public final Heat heat;
  public final Heat.Durations durations;
  public final Heat.Limits limits;

  /** The routes that its limits and pins leave, the quickest first. */
  public final List<Route> routes;

  /** For each {@link Point}, a time that no valid schedule is before. */
  public final int[] earliest = new int[Point.COUNT];

  /** For each {@link Point}, a time that no valid schedule is after. */
  public final int[] latest = new int[Point.COUNT];

  /** Whether its product differs from that of the heat before it on its caster. */
  public final boolean changesProduct;

  /** The fewest and the most minutes from each point to the next. */
  private final int[] shortest;

  private final int[] longest;

  Job(CastingProblem problem, int index, boolean changesProduct) {
    this.index = index;
    this.changesProduct = changesProduct;
    heat = problem.heats().get(index);
    durations = heat.durations();
    limits = heat.limits();
    routes = openRoutes(problem.plant());
    shortest =
        new int[] {
          durations.melting(),
          least(Route::toLf),
          durations.rushedRefining(),
          least(Route::toCaster),
          durations.casting()
        };
    longest =
        new int[] {
          NEVER, limits.beforeLf(), limits.inLf(), limits.beforeCaster(), durations.slowedCasting()
        };
    for (Step step : Step.values()) {
      Heat.Hold hold = heat.pin(step);
      int available =
          least(
              route ->
                  problem
                      .plant()
                      .machines()
                      .get(step == Step.CCM ? heat.caster() : route.furnace(step))
                      .availableFrom());
      int start = Point.startOf(step);
      earliest[start] =
          Math.max(
              available,
              hold.fixesTime()
                  ? hold.start().orElse(available)
                  : problem.day().now().orElse(available));
      earliest[start + 1] = hold.end().orElse(available);
      latest[start] = hold.start().orElse(NEVER);
      latest[start + 1] = hold.end().orElse(NEVER);
    }
    narrow();
  }

  /** Returns the fewest minutes from a point to the next, by any route. */
  public int shortestAfter(int point) {
    return shortest[point];
  }

  /** Returns the most minutes from a point to the next. */
  public int longestAfter(int point) {
    return longest[point];
  }

  /** Returns the fewest minutes from its tap to casting. */
  public int lead() {
    return routes.get(0).travel() + durations.rushedRefining();
  }

  /** Tells whether nothing about it is left to decide. */
  public boolean isFixed() {
    return routes.size() == 1 && Arrays.equals(earliest, latest);
  }

  /** Tells whether any of its times is pinned. */
  public boolean hasPinnedTime() {
    return heat.pins().stream().anyMatch(Heat.Hold::fixesTime);
  }

  /** Tells whether a step's time is pinned, and only one furnace can do it. */
  public boolean isAnchored(Step step) {
    return heat.pin(step).fixesTime()
        && routes.stream().allMatch(route -> route.furnace(step) == routes.get(0).furnace(step));
  }

  /** Carries each bound on a point over to the others. */
  void narrow() {
    raise(Point.TAP, earliest[Point.CAST_END] - durations.slowedCasting() - limits.inLadle());
    raise(Point.TAP, earliest[Point.CAST_START] - limits.inLadle());
    lower(Point.CAST_START, latest[Point.TAP] + limits.inLadle());
    for (int point = Point.CAST_START; point >= Point.EAF_START; point--) {
      lower(point, latest[point + 1] - shortest[point]);
      raise(point, earliest[point + 1] - longest[point]);
    }
    for (int point = Point.EAF_START; point < Point.CAST_END; point++) {
      raise(point + 1, earliest[point] + shortest[point]);
      lower(point + 1, latest[point] + longest[point]);
    }
    raise(Point.CAST_START, earliest[Point.TAP] + lead());
    raise(Point.CAST_END, earliest[Point.CAST_START] + durations.casting());
  }

  void raise(int point, int time) {
    earliest[point] = Math.max(earliest[point], time);
  }

  /** A bound that derives from {@link #NEVER} is none. */
  void lower(int point, int time) {
    if (time < NEVER / 2) {
      latest[point] = Math.min(latest[point], time);
    }
  }

  private int least(ToIntFunction<Route> minutes) {
    return routes.stream().mapToInt(minutes).min().orElseThrow();
  }

  private List<Route> openRoutes(Plant plant) {
    List<Route> open = new ArrayList<>();
    for (int eaf : allowed(plant, Step.EAF)) {
      for (int lf : allowed(plant, Step.LF)) {
        Route route =
            new Route(
                eaf,
                lf,
                plant.transfer(eaf, lf).orElse(NEVER),
                plant.transfer(lf, heat.caster()).orElse(NEVER));
        if (route.toLf() <= limits.beforeLf()
            && route.toCaster() <= limits.beforeCaster()
            && route.travel() + durations.rushedRefining() <= limits.inLadle()) {
          open.add(route);
        }
      }
    }
    return open.stream().sorted(Comparator.comparingInt(Route::travel)).toList();
  }

  private int[] allowed(Plant plant, Step step) {
    return plant
        .machinesOf(step)
        .filter(machine -> heat.pin(step).machine().orElse(machine) == machine)
        .toArray();
  }
}
