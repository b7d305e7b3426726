package org.millwright.casting.solver.shop;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Schedule;
import org.millwright.casting.Step;
import org.millwright.casting.rule.StepCost;
import org.millwright.optimise.rule.Rule;

/**
 * The prices that plug-ins put on the minutes of each step, summed so that a stay costs two
 * look-ups.
 */
public final class Tariff {
  /** No minute costs anything. */
  public static final Tariff NONE = new Tariff(List.of(), LocalTime.MIDNIGHT);

  private static final int DAY = 1440;

  /** By step, the cost of all minutes from minute 0 up to each one of the first day. */
  private final double[][] sums = new double[Step.values().length][DAY + 1];

  private final boolean isFree;

  /** Takes the time of day of minute 0. */
  public Tariff(List<StepCost> costs, LocalTime zero) {
    for (StepCost cost : costs) {
      double sum = 0;
      for (int minute = 0; minute < DAY; minute++) {
        LocalTime time = zero.plusMinutes(minute);
        sum +=
            cost.bands().stream()
                .filter(band -> band.covers(time))
                .mapToDouble(StepCost.Band::perMinute)
                .sum();
        sums[cost.step().ordinal()][minute + 1] += sum;
      }
    }
    isFree = Arrays.stream(sums).allMatch(day -> day[DAY] == 0);
  }

  /** The bounds leave some of a tariff out, which they may only if no price is below 0. */
  public static boolean canHonour(Rule<CastingProblem, Schedule> rule) {
    return rule instanceof StepCost cost
        && cost.bands().stream().allMatch(band -> band.perMinute() >= 0);
  }

  /** Tells whether no minute costs anything. */
  public boolean isFree() {
    return isFree;
  }

  /** Returns the cost of one stay. */
  public double of(Step step, int start, int end) {
    return isFree ? 0 : upTo(step, end) - upTo(step, start);
  }

  /** Returns the cost of a heat's stays, from its times by {@link Point}. */
  public double of(int[] at) {
    return isFree
        ? 0
        : of(Step.EAF, at[Point.EAF_START], at[Point.TAP])
            + of(Step.LF, at[Point.LF_START], at[Point.LF_END])
            + of(Step.CCM, at[Point.CAST_START], at[Point.CAST_END]);
  }

  private double upTo(Step step, int minute) {
    double[] day = sums[step.ordinal()];
    return Math.floorDiv(minute, DAY) * day[DAY] + day[Math.floorMod(minute, DAY)];
  }
}
