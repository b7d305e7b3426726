package org.millwright.casting.solver.cp;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.millwright.casting.Interval;
import org.millwright.casting.Step;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Plan;
import org.millwright.casting.solver.shop.Point;

/**
 * The part of a plan that a search may change.
 *
 * @param around the plan, or none to search everything
 * @param isFree for each heat, whether its furnaces, its places in them and its breaks are open
 * @param reach how many minutes any heat's casting may move
 * @param isBold whether to try for fewer breaks and more profit before the plan's own
 */
record Neighbourhood(Optional<Plan> around, IntPredicate isFree, int reach, boolean isBold) {
  static final Neighbourhood EVERYTHING =
      new Neighbourhood(Optional.empty(), heat -> true, 0, true);

  /** Returns the times between which a step of a heat must lie. */
  Interval span(Job job, Step step) {
    int start = job.earliest[Point.startOf(step)];
    int end = job.latest[Point.startOf(step) + 1];
    if (around.isEmpty()) {
      return new Interval(start, end);
    }
    int casting = around.get().times[job.index][Point.CAST_START];
    int before =
        step == Step.CCM
            ? 0
            : job.limits.inLadle() + (step == Step.EAF ? job.durations.melting() : 0);
    int after = step == Step.CCM ? job.durations.slowedCasting() : 0;
    return new Interval(
        job.heat.pin(step).start().orElse(Math.max(start, casting - reach - before)),
        Math.min(end, casting + reach + after));
  }
}
