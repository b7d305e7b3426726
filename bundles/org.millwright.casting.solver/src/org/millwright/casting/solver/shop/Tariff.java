package org.millwright.casting.solver.shop;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Schedule;
import org.millwright.casting.rule.StepCost;
import org.millwright.optimise.rule.Rule;

/**
 * The prices that plug-ins put on the minutes of each stage, summed so that a stay costs two
 * look-ups.
 */
public final class Tariff {

  private static final int DAY = 1440;

  /** By machine, the cost of all minutes from minute 0 up to each one of the first day. */
  private final double[][] sums;

  private final boolean isFree;

  Tariff(CastingProblem problem, List<StepCost> costs) {
    LocalTime zero = problem.day().start().orElse(LocalTime.MIDNIGHT);
    sums = new double[problem.plant().machines().size()][DAY + 1];
    for (StepCost cost : costs) {
      int[] machines = problem.plant().machinesAt(cost.stage()).toArray();
      double sum = 0;
      for (int minute = 0; minute < DAY; minute++) {
        LocalTime time = zero.plusMinutes(minute);
        sum +=
            cost.bands().stream()
                .filter(band -> band.covers(time))
                .mapToDouble(StepCost.Band::perMinute)
                .sum();
        for (int machine : machines) {
          sums[machine][minute + 1] += sum;
        }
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
  public double of(int machine, int start, int end) {
    return isFree ? 0 : upTo(machine, end) - upTo(machine, start);
  }

  /** Returns the cost of a heat's stays. */
  public double of(Job job, int[] machines, int[] at) {
    double cost = 0;
    for (int step = 0; !isFree && step <= job.castStep; step++) {
      cost += of(machines[step], at[2 * step], at[2 * step + 1]);
    }
    return cost;
  }

  private double upTo(int machine, int minute) {
    double[] day = sums[machine];
    return Math.floorDiv(minute, DAY) * day[DAY] + day[Math.floorMod(minute, DAY)];
  }
}
