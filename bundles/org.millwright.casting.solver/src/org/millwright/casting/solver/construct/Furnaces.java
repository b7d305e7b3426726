package org.millwright.casting.solver.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.millwright.casting.Step;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Plan;
import org.millwright.casting.solver.shop.Point;
import org.millwright.casting.solver.shop.Route;
import org.millwright.casting.solver.shop.Shop;

/** The furnaces of a plan that grows heat by heat. A heat queues behind those placed before it. */
final class Furnaces {
  private final Shop shop;
  private final Plan plan;

  /** For each furnace, the end of its queue. */
  private final int[] free;

  private final List<List<Integer>> placed;

  Furnaces(Shop shop, Plan plan) {
    this.shop = shop;
    this.plan = plan;
    free = shop.availableFrom.clone();
    placed = Stream.<List<Integer>>generate(ArrayList::new).limit(free.length).toList();
  }

  /** Returns when a heat could first start melting in an EAF. */
  int firstMelt(Job job, int eaf) {
    return firstStart(job, Step.EAF, eaf, job.earliest[Point.EAF_START], job.durations.melting());
  }

  /**
   * Times a heat with each step as early as can be, but with casting not before a time. Waiting
   * goes before the caster, then in the LF, then before the LF, each up to its limit; the rest
   * delays the melt. There are no times if a pin would be overrun.
   */
  Optional<int[]> time(Job job, Route route, int treatment, int casting) {
    int[] times = job.earliest.clone();
    times[Point.CAST_START] = Math.max(times[Point.CAST_START], casting);
    int[] before;
    do {
      before = times.clone();
      forwards(job, route, treatment, times);
      backwards(job, times);
      for (int point = 0; point <= Point.CAST_START; point++) {
        if (times[point] > job.latest[point]) {
          return Optional.empty();
        }
      }
    } while (!Arrays.equals(before, times));
    boolean isClear =
        Shop.FURNACE_STEPS.stream()
            .allMatch(
                step ->
                    !shop.isAnchored(job.index, step)
                        || isClear(
                            job.index,
                            step,
                            route.furnace(step),
                            times[Point.startOf(step)],
                            times[Point.startOf(step) + 1]));
    return isClear ? Optional.of(times) : Optional.empty();
  }

  /** Tells whether a heat could have a furnace for a time, beside all the others. */
  boolean isClear(int heat, Step step, int furnace, int start, int end) {
    int point = Point.startOf(step);
    int setup = shop.setup[furnace];
    return shop.blocks(heat, step, furnace).overlap(start, end) == 0
        && placed.get(furnace).stream()
            .noneMatch(
                other ->
                    other != heat
                        && plan.times[other][point] < end + setup
                        && start < plan.times[other][point + 1] + setup);
  }

  /** Enters a heat that the plan has just been given. */
  void add(int heat) {
    Shop.FURNACE_STEPS.forEach(step -> placed.get(plan.routes[heat].furnace(step)).add(heat));
    update(heat);
  }

  /** Follows a heat's times in the plan. The reserved minutes of a pin hold up no queue. */
  void update(int heat) {
    for (Step step : Shop.FURNACE_STEPS) {
      int furnace = plan.routes[heat].furnace(step);
      int[] times = plan.times[heat];
      int point = Point.startOf(step);
      if (!shop.isReserved(heat, step, times[point], times[point + 1])) {
        free[furnace] = Math.max(free[furnace], times[point + 1] + shop.setup[furnace]);
      }
    }
  }

  private void forwards(Job job, Route route, int treatment, int[] times) {
    stay(job, Step.EAF, route.eaf(), job.durations.melting(), times);
    raise(times, Point.LF_START, times[Point.TAP] + route.toLf());
    stay(job, Step.LF, route.lf(), treatment, times);
    raise(times, Point.CAST_START, times[Point.LF_END] + route.toCaster());
  }

  private void backwards(Job job, int[] times) {
    raise(times, Point.LF_END, times[Point.CAST_START] - job.limits.beforeCaster());
    raise(times, Point.LF_START, times[Point.LF_END] - job.limits.inLf());
    raise(times, Point.TAP, times[Point.LF_START] - job.limits.beforeLf());
    raise(times, Point.TAP, times[Point.CAST_START] - job.limits.inLadle());
    raise(
        times,
        Point.EAF_START,
        Math.min(times[Point.TAP] - job.durations.melting(), job.latest[Point.EAF_START]));
  }

  private void stay(Job job, Step step, int furnace, int length, int[] times) {
    int point = Point.startOf(step);
    times[point] =
        firstStart(
            job, step, furnace, times[point], Math.max(length, times[point + 1] - times[point]));
    raise(times, point + 1, times[point] + length);
  }

  private int firstStart(Job job, Step step, int furnace, int from, int length) {
    int queued = shop.isAnchored(job.index, step) ? from : Math.max(from, free[furnace]);
    return shop.blocks(job.index, step, furnace).firstStart(queued, length);
  }

  private static void raise(int[] times, int point, int time) {
    times[point] = Math.max(times[point], time);
  }
}
