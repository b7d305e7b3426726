package org.millwright.casting.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Interval;
import org.millwright.casting.Schedule;
import org.millwright.casting.Step;

/**
 * Heats that one caster pours without a gap.
 *
 * @param caster the machine
 * @param heats their indices, in order
 * @param minutes from the first one's start to the last one's end
 * @param reason why the caster's next heat does not continue it, if it has a next
 */
public record Cast(int caster, List<Integer> heats, Interval minutes, Optional<Reason> reason) {
  /** Why a cast broke. Where several hold, the first is given. */
  public enum Reason {
    /** The next heat has another grade or size. */
    PRODUCT_CHANGE,
    /** The caster stops before the next cast. */
    MAINTENANCE,
    /** This cast and the next are together too long for one tundish. */
    TUNDISH,
    /** Nothing on the caster forces the break, so the furnaces did not keep up. */
    LATE_HEAT;

    /** Returns the reason in words. */
    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Copies the heats. */
  public Cast {
    heats = List.copyOf(heats);
  }

  /** Returns the casts of a schedule, caster by caster. */
  public static List<Cast> all(CastingProblem problem, Schedule schedule) {
    List<Cast> casts = new ArrayList<>();
    problem
        .plant()
        .machinesOf(Step.CCM)
        .forEach(
            caster -> {
              List<Cast> own = unexplained(caster, problem.queue(caster), schedule);
              for (int index = 0; index < own.size(); index++) {
                Cast cast = own.get(index);
                casts.add(
                    index + 1 == own.size()
                        ? cast
                        : new Cast(
                            caster,
                            cast.heats,
                            cast.minutes,
                            Optional.of(cast.whyBefore(own.get(index + 1), problem))));
              }
            });
    return casts;
  }

  /** Returns its first heat. */
  public int first() {
    return heats.get(0);
  }

  /** Returns its last heat. */
  public int last() {
    return heats.get(heats.size() - 1);
  }

  private static List<Cast> unexplained(int caster, int[] queue, Schedule schedule) {
    List<Cast> casts = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= queue.length; next++) {
      int end = schedule.stay(queue[next - 1], Step.CCM).end();
      if (next == queue.length || schedule.stay(queue[next], Step.CCM).start() != end) {
        casts.add(
            new Cast(
                caster,
                Arrays.stream(queue, first, next).boxed().toList(),
                new Interval(schedule.stay(queue[first], Step.CCM).start(), end),
                Optional.empty()));
        first = next;
      }
    }
    return casts;
  }

  private Reason whyBefore(Cast next, CastingProblem problem) {
    if (!problem
        .heats()
        .get(last())
        .product()
        .equals(problem.heats().get(next.first()).product())) {
      return Reason.PRODUCT_CHANGE;
    }
    Interval gap = new Interval(minutes.end(), next.minutes.start());
    if (problem.plant().machines().get(caster).stops().stream().anyMatch(gap::overlaps)) {
      return Reason.MAINTENANCE;
    }
    return heats.size() + next.heats.size() > problem.plant().tundishLife()
        ? Reason.TUNDISH
        : Reason.LATE_HEAT;
  }
}
