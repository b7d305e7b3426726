package org.millwright.casting.solver.construct;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.millwright.casting.Step;
import org.millwright.casting.solver.shop.Blocks;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Plan;
import org.millwright.casting.solver.shop.Point;
import org.millwright.casting.solver.shop.Route;
import org.millwright.casting.solver.shop.Shop;

/**
 * One caster of a plan that grows heat by heat, and the paper's ways to join a heat to its cast.
 */
final class CasterQueue {
  private final Shop shop;
  private final Plan plan;
  private final Furnaces furnaces;
  private final int[] heats;
  private final Blocks stops;

  /** The places in the queue of the open cast's first heat, and of the next heat. */
  private int head;

  private int next;

  CasterQueue(Shop shop, Plan plan, Furnaces furnaces, int[] heats) {
    this.shop = shop;
    this.plan = plan;
    this.furnaces = furnaces;
    this.heats = heats;
    stops = shop.stops[shop.jobs[heats[0]].heat.caster()];
  }

  boolean isDone() {
    return next == heats.length;
  }

  /**
   * Returns the best placement of the next heat, from the EAF that is free first and can serve it.
   */
  Optional<Placement> best() {
    Job job = shop.jobs[heats[next]];
    return job.routes.stream()
        .map(Route::eaf)
        .distinct()
        .sorted(Comparator.comparingInt(eaf -> furnaces.firstMelt(job, eaf)))
        .flatMap(
            eaf ->
                job.routes.stream()
                    .filter(route -> route.eaf() == eaf)
                    .flatMap(route -> place(job, route).stream())
                    .min(
                        Comparator.comparingDouble(Placement::cost)
                            .thenComparingInt(Placement::castStart))
                    .stream())
        .findFirst();
  }

  void add(Placement placement) {
    if (placement.slowing() + placement.shift() > 0) {
      last()[Point.CAST_END] += placement.slowing();
      for (int place = head; place < next; place++) {
        plan.times[heats[place]] = shifted(heats[place], placement.shift());
        furnaces.update(heats[place]);
      }
    }
    int heat = heats[next];
    plan.routes[heat] = placement.route();
    plan.times[heat] = placement.times();
    furnaces.add(heat);
    head = plan.isJoined(heat) ? head : next;
    next++;
  }

  private Optional<Placement> place(Job job, Route route) {
    int usual =
        Math.min(
            job.durations.refining(),
            Math.min(job.limits.inLf(), job.limits.inLadle() - route.travel()));
    int rushed = job.durations.rushedRefining();
    boolean mayJoin = next > 0 && !job.changesProduct && next - head < shop.tundishLife;
    return (mayJoin ? join(job, route, usual) : Optional.<Placement>empty())
        .or(() -> open(job, route, usual, mayJoin))
        .or(() -> open(job, route, rushed, mayJoin));
  }

  /**
   * If the heat is late, rushes its treatment, then slows the heat before it, then delays the cast.
   */
  private Optional<Placement> join(Job job, Route route, int usual) {
    int ready = last()[Point.CAST_END];
    int rushed = job.durations.rushedRefining();
    int arrival =
        furnaces
            .time(job, route, usual, ready)
            .map(times -> times[Point.CAST_START])
            .orElse(Job.NEVER);
    int treatment = Math.max(rushed, usual - (arrival - ready));
    return furnaces
        .time(job, route, treatment, ready)
        .filter(times -> endCasting(job, times))
        .flatMap(
            times -> {
              int late = times[Point.CAST_START] - ready;
              int[] last = last();
              Job before = shop.jobs[heats[next - 1]];
              int slowing =
                  Math.min(
                      late,
                      before.durations.slowedCasting()
                          - last[Point.CAST_END]
                          + last[Point.CAST_START]);
              int shift = late - slowing;
              int begin = plan.times[heats[head]][Point.CAST_START] + shift;
              Placement placement =
                  new Placement(
                      job,
                      route,
                      times,
                      slowing,
                      shift,
                      waiting(job, route, times) + shop.costs.ladle() * shift * (next - head));
              boolean fits =
                  times[Point.CAST_START] <= before.latest[Point.CAST_END]
                      && stops.overlap(begin, times[Point.CAST_END]) == 0
                      && (shift == 0 || canShift(placement));
              return fits ? Optional.of(placement) : Optional.empty();
            });
  }

  /** Begins a new cast. */
  private Optional<Placement> open(Job job, Route route, int treatment, boolean couldJoin) {
    Optional<int[]> found =
        furnaces.time(
            job,
            route,
            treatment,
            next == 0 ? job.earliest[Point.CAST_START] : last()[Point.CAST_END] + shop.breakGap);
    while (found.isPresent() && endCasting(job, found.get())) {
      int[] times = found.get();
      int clear =
          stops.firstStart(
              times[Point.CAST_START], times[Point.CAST_END] - times[Point.CAST_START]);
      if (clear == times[Point.CAST_START]) {
        return Optional.of(
            new Placement(
                job,
                route,
                times,
                0,
                0,
                waiting(job, route, times) + (couldJoin ? shop.costs.castBreak() : 0)));
      }
      found = furnaces.time(job, route, treatment, clear);
    }
    return Optional.empty();
  }

  private boolean endCasting(Job job, int[] times) {
    times[Point.CAST_END] =
        Math.max(job.earliest[Point.CAST_END], times[Point.CAST_START] + job.durations.casting());
    return times[Point.CAST_END] <= job.latest[Point.CAST_END];
  }

  /** An EAF that stands idle until the caster is ready counts as if the heat waited in it. */
  private double waiting(Job job, Route route, int[] times) {
    return Plan.waitingCost(shop.costs, job, times)
        + shop.costs.furnaceWait()
            * Math.max(0, times[Point.EAF_START] - furnaces.firstMelt(job, route.eaf()));
  }

  private boolean canShift(Placement joining) {
    for (int place = head; place < next; place++) {
      Job job = shop.jobs[heats[place]];
      int lf = plan.routes[job.index].lf();
      int[] times = shifted(job.index, joining.shift());
      int end = times[Point.LF_END];
      boolean isStretched = end > plan.times[job.index][Point.LF_END];
      boolean meetsNewcomer =
          lf == joining.route().lf() && end + shop.setup[lf] > joining.times()[Point.LF_START];
      if (times[Point.CAST_START] - times[Point.TAP] > job.limits.inLadle()
          || end - times[Point.LF_START] > job.limits.inLf()
          || IntStream.range(0, Point.COUNT).anyMatch(point -> times[point] > job.latest[point])
          || (isStretched
              && (meetsNewcomer
                  || !furnaces.isClear(job.index, Step.LF, lf, times[Point.LF_START], end)))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a placed heat's times with its casting delayed; it stays in its LF if it must. */
  private int[] shifted(int heat, int minutes) {
    int[] times = plan.times[heat].clone();
    times[Point.CAST_START] += minutes;
    times[Point.CAST_END] += minutes;
    times[Point.LF_END] =
        Math.max(
            times[Point.LF_END], times[Point.CAST_START] - shop.jobs[heat].limits.beforeCaster());
    return times;
  }

  private int[] last() {
    return plan.times[heats[next - 1]];
  }
}
