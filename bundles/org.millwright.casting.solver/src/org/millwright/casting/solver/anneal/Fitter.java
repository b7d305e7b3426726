package org.millwright.casting.solver.anneal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import org.millwright.casting.Step;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Point;
import org.millwright.casting.solver.shop.Route;
import org.millwright.casting.solver.shop.Shop;

/**
 * Fits one heat's furnace stays backwards from its casting, as late as they can be, on the route
 * that taps it last. What the stays then miss of the limits is counted in minutes of excess.
 */
final class Fitter {
  /** In choosing a route, a minute of excess weighs as much as so many in the ladle. */
  private static final int EXCESS_WEIGHT = 3;

  /** The result of the last fit. */
  final int[] times = new int[Point.COUNT];

  Route route;
  int excess;

  private final Shop shop;

  /** For each heat, its routes in groups that share an LF, each group with the quickest first. */
  private final Route[][][] routesByLf;

  Fitter(Shop shop) {
    this.shop = shop;
    routesByLf =
        Arrays.stream(shop.jobs)
            .map(
                job ->
                    job.routes.stream()
                        .collect(
                            Collectors.groupingBy(
                                Route::lf, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(group -> group.toArray(Route[]::new))
                        .toArray(Route[][]::new))
            .toArray(Route[][][]::new);
  }

  /**
   * Fits a heat, and takes its furnaces.
   *
   * @param free for each furnace, the time until which it is free
   */
  void fit(Timetable table, int heat, int[] free) {
    Job job = shop.jobs[heat];
    times[Point.CAST_START] = table.start[heat];
    times[Point.CAST_END] = table.end(heat);
    if (!choose(job, table.treatment[heat], table.eaf[heat], table.lf[heat], free)) {
      choose(job, table.treatment[heat], Timetable.ANY, Timetable.ANY, free);
    }
    stretch(job, table.treatment[heat]);
    excess =
        over(times[Point.CAST_START] - times[Point.LF_END], job.limits.beforeCaster())
            + over(times[Point.LF_END] - times[Point.LF_START], job.limits.inLf())
            + over(times[Point.CAST_START] - times[Point.TAP], job.limits.inLadle())
            + Math.max(
                over(times[Point.CAST_START], job.latest[Point.CAST_START]),
                over(times[Point.CAST_END], job.latest[Point.CAST_END]))
            + take(job, Step.EAF, route.eaf(), free)
            + take(job, Step.LF, route.lf(), free);
  }

  private boolean choose(Job job, int treatment, int eaf, int lf, int[] free) {
    int casting = times[Point.CAST_START];
    int best = Job.NEVER;
    for (Route[] group : routesByLf[job.index]) {
      Route quickest = group[0];
      if (quickest.travel() + treatment >= best) {
        break;
      }
      if (lf != Timetable.ANY && lf != quickest.lf()) {
        continue;
      }
      int wanted =
          Math.min(
              casting - quickest.toCaster(),
              Math.min(job.latest[Point.LF_END], job.latest[Point.LF_START] + job.limits.inLf()));
      int lfEnd = lastEnd(job, Step.LF, quickest.lf(), wanted, treatment, free);
      int lfStart = Math.min(lfEnd - treatment, job.latest[Point.LF_START]);
      int base =
          casting
              + EXCESS_WEIGHT
                  * (over(casting - lfEnd, job.limits.beforeCaster())
                      + over(
                          Math.max(shop.availableFrom[quickest.lf()], job.earliest[Point.LF_START]),
                          lfStart));
      int before = best;
      best = chooseEaf(job, group, eaf, lfStart, best - base, free) + base;
      if (best < before) {
        times[Point.LF_START] = lfStart;
        times[Point.LF_END] = lfEnd;
      }
    }
    return best < Job.NEVER;
  }

  /**
   * Takes the route of a group that scores below a bound, if one does, and returns the lesser
   * score.
   */
  private int chooseEaf(Job job, Route[] group, int eaf, int lfStart, int bound, int[] free) {
    int best = bound;
    int melting = job.durations.melting();
    for (Route candidate : group) {
      int wanted = Math.min(lfStart - candidate.toLf(), job.latest[Point.TAP]);
      if (-wanted >= best) {
        break;
      }
      int furnace = candidate.eaf();
      if ((eaf == Timetable.ANY || eaf == furnace)
          && (-free[furnace] < best || shop.isAnchored(job.index, Step.EAF))) {
        int tap = lastEnd(job, Step.EAF, furnace, wanted, melting, free);
        int score = EXCESS_WEIGHT * over(shop.availableFrom[furnace], tap - melting) - tap;
        if (score < best) {
          best = score;
          route = candidate;
          times[Point.TAP] = tap;
          times[Point.EAF_START] = Math.min(tap - melting, job.latest[Point.EAF_START]);
        }
      }
    }
    return best;
  }

  /** An anchored step has its reserved minutes, even where the furnace is taken before them. */
  private int lastEnd(Job job, Step step, int furnace, int wanted, int length, int[] free) {
    int until =
        shop.isAnchored(job.index, step)
            ? Math.max(free[furnace], job.earliest[Point.startOf(step) + 1])
            : free[furnace];
    return shop.blocks(job.index, step, furnace).lastEnd(Math.min(wanted, until), length);
  }

  /**
   * A heat that would wait too long before its LF enters it earlier, and leaves as soon as it may.
   */
  private void stretch(Job job, int treatment) {
    int start = times[Point.TAP] + job.limits.beforeLf();
    if (start < times[Point.LF_START]) {
      times[Point.LF_START] = start;
      int end =
          Math.max(
              start + treatment,
              Math.max(
                  times[Point.CAST_START] - job.limits.beforeCaster(), job.earliest[Point.LF_END]));
      times[Point.LF_END] = Math.min(times[Point.LF_END], end);
    }
  }

  /** Takes a furnace, and returns the minutes by which the stay is too early or is blocked. */
  private int take(Job job, Step step, int furnace, int[] free) {
    int point = Point.startOf(step);
    int start = times[point];
    int end = times[point + 1];

    int clash = 0;
    if (!shop.isReserved(job.index, step, start, end)) {
      clash = over(end, free[furnace]);
      free[furnace] = Math.min(free[furnace], start - shop.setup[furnace]);
    }
    return clash
        + shop.blocks(job.index, step, furnace).overlap(start, end)
        + Math.max(
            over(Math.max(shop.availableFrom[furnace], job.earliest[point]), start),
            over(job.earliest[point + 1], end));
  }

  private static int over(int value, int limit) {
    return Math.max(0, value - limit);
  }
}
