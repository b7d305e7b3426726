package org.millwright.casting.internal.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Heat;
import org.millwright.casting.Interval;
import org.millwright.casting.Step;
import org.millwright.casting.internal.Moment;

/** Follows one sequence's heats in their order, and names the first pin that they cannot keep. */
final class QueueCheck {
  /** Marks a cell of a heat's pin. */
  @FunctionalInterface
  interface Blame {
    void error(Heat heat, Moment moment, String message);
  }

  private final CastingProblem problem;
  private final Blame blame;
  private final int breakGap;
  private final List<Integer> casters;

  /** The first minute at which the heats so far can all be cast. */
  private int free = Integer.MIN_VALUE / 2;

  /** The last minute at which the heat before can end, by its own pins. */
  private int lastEnd = Heat.NO_LIMIT;

  /** How many heats up to here are pinned end to start, and so are surely one cast. */
  private int joined;

  QueueCheck(CastingProblem problem, List<Integer> casters, Blame blame) {
    breakGap = Math.max(1, casters.stream().mapToInt(problem.plant()::setup).min().orElseThrow());
    this.problem = problem;
    this.blame = blame;
    this.casters = casters;
  }

  void run(List<Integer> heats) {
    Optional<Heat> before = Optional.empty();
    for (int index : heats) {
      Heat heat = problem.heats().get(index);
      if (!fits(heat, before)) {
        return;
      }
      before = Optional.of(heat);
    }
  }

  private boolean fits(Heat heat, Optional<Heat> before) {
    Spans spans = new Spans(problem, heat);
    Moment casting = Moment.casting(heat);
    boolean changes =
        before.filter(other -> !other.product().mixesWith(heat.product())).isPresent();
    int shortest = spans.chains().shortestAfter(casting.index());
    int start =
        afterStops(
            Math.max(
                free + (changes ? breakGap : 0),
                Moment.all(heat).stream()
                    .filter(
                        moment ->
                            moment.pinned(heat).isPresent() && moment.index() < casting.index())
                    .mapToInt(
                        moment ->
                            moment.pinned(heat).orElseThrow() + spans.shortest(moment, casting))
                    .reduce(spans.earliest(casting), Math::max)),
            shortest);
    // A heat that comes too late to join the cast has to wait for a setup.
    start = start > lastEnd ? afterStops(Math.max(start, free + breakGap), shortest) : start;
    lastEnd = Heat.NO_LIMIT;
    for (Moment moment : Moment.all(heat)) {
      OptionalInt pinned = moment.pinned(heat);
      if (pinned.isEmpty()) {
        continue;
      }
      int latest = pinned.getAsInt() + spans.longest(moment, casting);
      if (latest < start) {
        blame.error(
            heat,
            moment,
            heat.name()
                + " has "
                + moment.words(heat)
                + " pinned at "
                + problem.day().text(pinned.getAsInt())
                + ", so it must be cast by "
                + problem.day().text(latest)
                + before
                    .map(other -> ". It follows " + other.name() + " on its caster, and")
                    .orElse(". With its caster's maintenance, it")
                + " cannot start before "
                + problem.day().text(start)
                + ".");
        return false;
      }
      lastEnd =
          Math.min(
              lastEnd, pinned.getAsInt() + spans.longest(moment, new Moment(casting.index() + 1)));
      start = Math.max(start, pinned.getAsInt() + spans.shortest(moment, casting));
    }
    free = heat.pin(Step.CCM).end().orElse(start + shortest);
    return before.isEmpty() || joinsOrBreaks(heat, before.get());
  }

  /**
   * Returns the first start, from some minute on, at which any of the casters is not stopped for
   * long enough.
   */
  private int afterStops(int from, int minutes) {
    return casters.stream()
        .mapToInt(
            caster -> {
              int start = from;
              for (Interval stop : problem.plant().machines().get(caster).stops()) {
                start = stop.overlaps(new Interval(start, start + minutes)) ? stop.end() : start;
              }
              return start;
            })
        .min()
        .orElseThrow();
  }

  private boolean joinsOrBreaks(Heat heat, Heat before) {
    OptionalInt end = before.pin(Step.CCM).end();
    OptionalInt start = heat.pin(Step.CCM).start();
    int gap = end.isPresent() && start.isPresent() ? start.getAsInt() - end.getAsInt() : breakGap;
    joined = gap == 0 ? Math.max(1, joined) + 1 : 0;
    if (gap > 0 && gap < breakGap) {
      blame.error(
          heat,
          Moment.casting(heat),
          heat.name()
              + " is pinned to start "
              + gap
              + " minutes after "
              + before.name()
              + " ends. That neither continues the cast nor leaves the cast_setup_minutes of "
              + breakGap
              + ".");
      return false;
    }
    if (joined > problem.plant().tundishLife()) {
      blame.error(
          heat,
          Moment.casting(heat),
          heat.name()
              + " is pinned as heat "
              + joined
              + " of one cast, but tundish_life is "
              + problem.plant().tundishLife()
              + ".");
      return false;
    }
    return true;
  }
}
