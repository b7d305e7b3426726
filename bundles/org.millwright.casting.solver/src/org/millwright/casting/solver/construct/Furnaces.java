package org.millwright.casting.solver.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.casting.Interval;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Plan;
import org.millwright.casting.solver.shop.Shop;
import org.millwright.casting.solver.shop.Visit;

/**
 * The machines before the casters, of a plan that grows heat by heat. A heat queues behind those
 * placed before it.
 */
final class Furnaces {
  /** Times that have not settled after so many rounds are chasing each other round a setup. */
  private static final int MOST_ROUNDS = 1000;

  private final Shop shop;
  private final Plan plan;

  /** For each machine, the end of its queue. */
  private final int[] free;

  private final List<List<Visit>> placed;

  Furnaces(Shop shop, Plan plan) {
    this.shop = shop;
    this.plan = plan;
    free = shop.availableFrom.clone();
    placed = Stream.<List<Visit>>generate(ArrayList::new).limit(free.length).toList();
  }

  /** Returns when a heat could first start melting in a furnace. */
  int firstMelt(Job job, int furnace) {
    return firstStart(job, 0, furnace, job.earliest[0], job.option(0, furnace).minutes(0));
  }

  /**
   * Times a heat with each step as early as can be, but with casting not before a time. Waiting
   * goes before the caster and then upstream, each up to its limit; the rest delays the melt. There
   * are no times if a pin would be overrun.
   */
  Optional<int[]> time(Job job, Route route, int rush, int casting) {
    int[] lengths = route.lengths(rush);
    Arrays.setAll(
        lengths,
        step ->
            Math.max(
                route.stays().get(step).shortest(),
                Math.min(lengths[step], job.latest[2 * step + 1] - job.earliest[2 * step])));
    int[] times = job.earliest.clone();
    raise(times, job.castStart, casting);
    int[] before = new int[0];
    for (int round = 0; !Arrays.equals(before, times); round++) {
      before = times.clone();
      forwards(job, route, lengths, times);
      backwards(job, route, lengths[0], times);
      if (round == MOST_ROUNDS
          || IntStream.rangeClosed(0, job.castStart)
              .anyMatch(point -> times[point] > job.latest[point])) {
        return Optional.empty();
      }
    }
    boolean isClear =
        Visit.upstream(job)
            .allMatch(
                visit ->
                    !shop.isAnchored(job, visit.step())
                        || isClear(
                            visit,
                            route.machine(visit.step()),
                            times[visit.start()],
                            times[visit.end()]));
    return isClear ? Optional.of(times) : Optional.empty();
  }

  /** Tells whether a step could have a machine for a time, beside all the others. */
  boolean isClear(Visit visit, int machine, int start, int end) {
    Interval withSetups = new Interval(start - shop.setup[machine], end + shop.setup[machine]);
    return shop.blocks(visit.job(), visit.step(), machine).overlap(start, end) == 0
        && placed.get(machine).stream()
            .noneMatch(other -> !other.equals(visit) && other.minutes(plan).overlaps(withSetups));
  }

  /** Enters a heat that the plan has just been given. */
  void add(Job job) {
    Visit.upstream(job).forEach(visit -> placed.get(visit.machine(plan)).add(visit));
    update(job);
  }

  /** Follows a heat's times in the plan. The reserved minutes of a pin hold up no queue. */
  void update(Job job) {
    Visit.upstream(job)
        .forEach(
            visit -> {
              int machine = visit.machine(plan);
              Interval minutes = visit.minutes(plan);
              if (!shop.isReserved(job, visit.step(), minutes.start(), minutes.end())) {
                free[machine] = Math.max(free[machine], minutes.end() + shop.setup[machine]);
              }
            });
  }

  private void forwards(Job job, Route route, int[] lengths, int[] times) {
    for (int step = 0; step < job.castStep; step++) {
      int machine = route.machine(step);
      int point = 2 * step;
      for (int earlier = 0; earlier < step; earlier++) {
        if (route.machine(earlier) == machine) {
          raise(times, point, times[2 * earlier + 1] + shop.setup[machine]);
        }
      }
      times[point] =
          firstStart(
              job,
              step,
              machine,
              times[point],
              Math.max(lengths[step], times[point + 1] - times[point]));
      raise(times, point + 1, times[point] + lengths[step]);
      raise(times, point + 2, times[point + 1] + route.transfers()[step + 1]);
    }
  }

  private static void backwards(Job job, Route route, int melting, int[] times) {
    raise(times, Job.TAP, times[job.castStart] - job.longestInLadle);
    for (int step = job.castStep - 1; step >= 0; step--) {
      int point = 2 * step;
      raise(times, point + 1, times[point + 2] - job.longestAfter(point + 1));
      raise(times, point, times[point + 1] - route.stays().get(step).longest());
    }
    raise(times, 0, Math.min(times[Job.TAP] - melting, job.latest[0]));
  }

  private int firstStart(Job job, int step, int machine, int from, int length) {
    int queued = shop.isAnchored(job, step) ? from : Math.max(from, free[machine]);
    return shop.blocks(job, step, machine).firstStart(queued, length);
  }

  private static void raise(int[] times, int point, int time) {
    times[point] = Math.max(times[point], time);
  }
}
