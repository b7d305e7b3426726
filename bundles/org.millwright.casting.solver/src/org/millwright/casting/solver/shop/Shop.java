package org.millwright.casting.solver.shop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Costs;
import org.millwright.casting.Equipment;
import org.millwright.casting.Interval;
import org.millwright.casting.Plant;
import org.millwright.casting.Step;

/** A problem in the form that the methods need. Nothing changes it, so threads share it. */
public final class Shop {
  /** Stands for no heat. */
  public static final int NONE = -1;

  /** The steps whose machine is chosen. */
  public static final List<Step> FURNACE_STEPS = List.of(Step.EAF, Step.LF);

  private static final int MINUTES_A_LARGE_COST = 200;

  public final Costs costs;
  public final Tariff tariff;
  public final int horizon;
  public final int tundishLife;

  /** The shortest gap between two casts, which is never 0, since that would be no break. */
  public final int breakGap;

  public final Job[] jobs;

  /** The heats of each caster that has any, in order. */
  public final int[][] queues;

  /** For each heat, the one before it on its caster. */
  public final int[] previous;

  public final int[] setup;
  public final int[] availableFrom;

  /** The maintenance of each machine. */
  public final Blocks[] stops;

  /** The maintenance of each machine, with the stays and setups of the steps anchored in it. */
  private final Blocks[] reserved;

  /** For an anchored step, what is reserved on its furnace for all else; by heat and step. */
  private final Blocks[][] reservedByOthers;

  /** Prepares a problem that has passed validation. */
  public Shop(CastingProblem problem) {
    this(problem, Tariff.NONE);
  }

  /** Prepares such a problem with what plug-ins charge for its steps. */
  public Shop(CastingProblem problem, Tariff tariff) {
    this.tariff = tariff;
    Plant plant = problem.plant();
    costs = problem.costs();
    horizon = problem.day().horizon();
    tundishLife = plant.tundishLife();
    breakGap = Math.max(1, plant.castSetup());
    setup = plant.machines().stream().mapToInt(Equipment::setup).toArray();
    availableFrom = plant.machines().stream().mapToInt(Equipment::availableFrom).toArray();
    stops =
        plant.machines().stream()
            .map(machine -> new Blocks(machine.stops()))
            .toArray(Blocks[]::new);
    queues =
        plant
            .machinesOf(Step.CCM)
            .mapToObj(problem::queue)
            .filter(queue -> queue.length > 0)
            .toArray(int[][]::new);
    jobs = new Job[problem.heats().size()];
    previous = new int[jobs.length];
    for (int[] queue : queues) {
      int before = NONE;
      for (int heat : queue) {
        previous[heat] = before;
        jobs[heat] =
            new Job(
                problem,
                heat,
                before != NONE
                    && !problem
                        .heats()
                        .get(before)
                        .product()
                        .equals(problem.heats().get(heat).product()));
        before = heat;
      }
      narrow(queue);
    }
    reserved =
        IntStream.range(0, setup.length)
            .mapToObj(machine -> reserve(machine, NONE))
            .toArray(Blocks[]::new);
    reservedByOthers = new Blocks[jobs.length][FURNACE_STEPS.size()];
    for (Job job : jobs) {
      FURNACE_STEPS.stream()
          .filter(job::isAnchored)
          .forEach(
              step ->
                  reservedByOthers[job.index][step.ordinal()] =
                      reserve(job.routes.get(0).furnace(step), job.index));
    }
  }

  /** Tells whether a step's time is pinned, and only one furnace can do it. */
  public boolean isAnchored(int heat, Step step) {
    return reservedByOthers[heat][step.ordinal()] != null;
  }

  /** Tells whether a stay of a heat is no more than the minutes that are reserved for it. */
  public boolean isReserved(int heat, Step step, int start, int end) {
    int point = Point.startOf(step);
    return isAnchored(heat, step)
        && start >= jobs[heat].latest[point]
        && end <= jobs[heat].earliest[point + 1];
  }

  /**
   * Returns the size of what a break or a lost heat costs, by which methods scale their settings.
   */
  public double largeCost() {
    double large =
        Math.max(
            Math.max(costs.castBreak(), costs.heatProfit()), MINUTES_A_LARGE_COST * minuteCost());
    return large > 0 ? large : 1;
  }

  /** Returns the size of what a minute of waiting costs. */
  public double smallCost() {
    return minuteCost() > 0 ? minuteCost() : largeCost() / MINUTES_A_LARGE_COST;
  }

  /** Returns the times at which a heat cannot have a furnace, whatever else is decided. */
  public Blocks blocks(int heat, Step step, int furnace) {
    return isAnchored(heat, step) ? reservedByOthers[heat][step.ordinal()] : reserved[furnace];
  }

  /** Returns the fewest minutes from the end of the heat before to a heat's casting. */
  public int leastGap(int heat) {
    return jobs[heat].changesProduct || tundishLife == 1 ? breakGap : 0;
  }

  private double minuteCost() {
    return costs.ladle() > 0 ? costs.ladle() : Math.max(costs.rush(), costs.furnaceWait());
  }

  private Blocks reserve(int machine, int except) {
    List<Interval> taken = new ArrayList<>(stops[machine].intervals());
    for (Job job : jobs) {
      for (Step step : FURNACE_STEPS) {
        if (job.index != except
            && job.routes.get(0).furnace(step) == machine
            && job.isAnchored(step)) {
          int start = Point.startOf(step);
          taken.add(
              new Interval(
                  job.latest[start] - setup[machine], job.earliest[start + 1] + setup[machine]));
        }
      }
    }
    return new Blocks(taken);
  }

  private void narrow(int[] queue) {
    for (int place = 0; place < queue.length; place++) {
      Job job = jobs[queue[place]];
      if (place > 0) {
        job.raise(
            Point.CAST_START,
            jobs[queue[place - 1]].earliest[Point.CAST_END] + leastGap(job.index));
      }
      job.raise(
          Point.CAST_START,
          stops[job.heat.caster()].firstStart(
              job.earliest[Point.CAST_START], job.durations.casting()));
      job.narrow();
    }
    for (int place = queue.length - 1; place > 0; place--) {
      Job before = jobs[queue[place - 1]];
      before.lower(
          Point.CAST_END, jobs[queue[place]].latest[Point.CAST_START] - leastGap(queue[place]));
      before.narrow();
    }
  }
}
