package org.millwright.casting.solver.shop;

import java.util.Arrays;
import org.millwright.casting.Costs;
import org.millwright.casting.Schedule;
import org.millwright.casting.Step;

/** A schedule in the making: a route and six times for each heat. */
public final class Plan {
  public final Route[] routes;

  /** By heat and {@link Point}. */
  public final int[][] times;

  private final Shop shop;

  /** Creates a plan in which nothing is decided. */
  public Plan(Shop shop) {
    this.shop = shop;
    routes = new Route[shop.jobs.length];
    times = new int[shop.jobs.length][Point.COUNT];
  }

  /** Tells whether a heat continues the cast of the one before it. */
  public boolean isJoined(int heat) {
    return shop.previous[heat] != Shop.NONE
        && times[shop.previous[heat]][Point.CAST_END] == times[heat][Point.CAST_START];
  }

  /** Tells whether a heat starts casting by the horizon. */
  public boolean isOnTime(int heat) {
    return times[heat][Point.CAST_START] <= shop.horizon;
  }

  /** Returns the objective. */
  public double cost() {
    Costs costs = shop.costs;
    double cost = 0;
    for (Job job : shop.jobs) {
      cost +=
          waitingCost(costs, job, times[job.index])
              + shop.tariff.of(times[job.index])
              + (shop.previous[job.index] == Shop.NONE || isJoined(job.index)
                  ? 0
                  : costs.castBreak())
              - (isOnTime(job.index) ? costs.heatProfit() : 0);
    }
    return cost;
  }

  /** Returns what a heat's times cost in furnace waiting, in the ladle and in rushing. */
  public static double waitingCost(Costs costs, Job job, int[] at) {
    return costs.furnaceWait() * (at[Point.TAP] - at[Point.EAF_START] - job.durations.melting())
        + costs.ladle() * (at[Point.CAST_START] - at[Point.TAP])
        + costs.rush()
            * Math.max(0, job.durations.refining() - at[Point.LF_END] + at[Point.LF_START]);
  }

  /** Returns the same routes and times, costed by another shop of the same heats. */
  public Plan in(Shop other) {
    Plan plan = new Plan(other);
    System.arraycopy(routes, 0, plan.routes, 0, routes.length);
    System.arraycopy(times, 0, plan.times, 0, times.length);
    return plan;
  }

  Schedule schedule() {
    return new Schedule(
        Arrays.stream(shop.jobs)
            .map(
                job ->
                    new Schedule.Passage(
                        stay(job, Step.EAF, routes[job.index].eaf()),
                        stay(job, Step.LF, routes[job.index].lf()),
                        stay(job, Step.CCM, job.heat.caster())))
            .toList());
  }

  private Schedule.Stay stay(Job job, Step step, int machine) {
    return new Schedule.Stay(
        machine, times[job.index][Point.startOf(step)], times[job.index][Point.startOf(step) + 1]);
  }
}
