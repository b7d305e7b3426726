package org.millwright.casting.solver.timing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.millwright.casting.Costs;
import org.millwright.casting.Interval;
import org.millwright.casting.Step;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Plan;
import org.millwright.casting.solver.shop.Point;
import org.millwright.casting.solver.shop.Route;
import org.millwright.casting.solver.shop.Shop;

/**
 * The cheapest times of a shop's heats under the rules that always hold, and under whatever has
 * been decided. While choices are open, its cost is a bound on waiting, ladle time and rushing.
 */
public final class Timing {
  private static final int UNRUSHED_END = Point.COUNT;

  private final Shop shop;
  private final Network network;
  private boolean isFeasible = true;

  /** What the network charges for melting itself, which is no waiting. */
  private double meltingCharge;

  /** Starts near the times of a plan, or else from each heat's earliest. */
  public Timing(Shop shop, Optional<Plan> near) {
    this.shop = shop;
    long[] guesses = new long[Lag.node(shop.jobs.length, 0)];
    for (Job job : shop.jobs) {
      int[] times = near.map(plan -> plan.times[job.index]).orElse(job.earliest);
      for (int point = 0; point < Point.COUNT; point++) {
        guesses[Lag.node(job.index, point)] = times[point];
      }
      guesses[Lag.node(job.index, UNRUSHED_END)] = times[Point.LF_END];
    }
    network = new Network(guesses);
    Arrays.stream(shop.jobs).forEach(this::addHeat);
    for (int[] queue : shop.queues) {
      for (int place = 1; place < queue.length; place++) {
        require(
            Lag.sequence(Step.CCM, queue[place - 1], queue[place], shop.leastGap(queue[place])));
      }
    }
  }

  /** Returns the best times for a plan's routes, sequences and breaks, if they allow any. */
  public static Optional<Plan> polish(Shop shop, Plan plan) {
    Timing timing = new Timing(shop, Optional.of(plan));
    timing.keep(plan, heat -> true);
    return timing.isFeasible
        ? Optional.of(timing.plan(heat -> plan.routes[heat]))
        : Optional.empty();
  }

  /** Adds a constraint. */
  public void require(Lag lag) {
    isFeasible = isFeasible && network.require(lag.from(), lag.to(), lag.minutes());
  }

  /** Adds what holds for a heat whichever of some routes it takes. */
  public void confine(int heat, List<Route> routes) {
    int toLf = Job.NEVER;
    int toCaster = Job.NEVER;
    int travel = Job.NEVER;
    int eafFrom = Job.NEVER;
    int lfFrom = Job.NEVER;
    for (Route route : routes) {
      toLf = Math.min(toLf, route.toLf());
      toCaster = Math.min(toCaster, route.toCaster());
      travel = Math.min(travel, route.travel());
      eafFrom = Math.min(eafFrom, shop.availableFrom[route.eaf()]);
      lfFrom = Math.min(lfFrom, shop.availableFrom[route.lf()]);
    }
    Job job = shop.jobs[heat];
    require(Lag.within(heat, Point.TAP, Point.LF_START, toLf));
    require(Lag.within(heat, Point.LF_END, Point.CAST_START, toCaster));
    if (travel > toLf + toCaster) {
      require(
          Lag.within(heat, Point.TAP, Point.CAST_START, travel + job.durations.rushedRefining()));
    }
    if (eafFrom > job.earliest[Point.EAF_START]) {
      require(Lag.notBefore(heat, Point.EAF_START, eafFrom));
    }
    if (lfFrom > job.earliest[Point.LF_START]) {
      require(Lag.notBefore(heat, Point.LF_START, lfFrom));
    }
  }

  /**
   * Keeps what a plan decides for some heats: their routes, their order on each furnace, their side
   * of each stop, their profit, and the breaks between two of them.
   */
  public void keep(Plan plan, IntPredicate isKept) {
    List<Integer> kept = IntStream.range(0, shop.jobs.length).filter(isKept).boxed().toList();
    for (int heat : kept) {
      confine(heat, List.of(plan.routes[heat]));
      keepSides(plan, heat, Step.CCM, shop.jobs[heat].heat.caster());
      int before = shop.previous[heat];
      if (before != Shop.NONE && isKept.test(before)) {
        require(
            plan.isJoined(heat)
                ? Lag.joining(before, heat)
                : Lag.sequence(Step.CCM, before, heat, shop.breakGap));
      }
      if (plan.isOnTime(heat) && shop.costs.heatProfit() > 0) {
        require(Lag.notAfter(heat, Point.CAST_START, shop.horizon));
      }
    }
    int[] last = new int[shop.setup.length];
    Arrays.fill(last, Shop.NONE);
    for (Step step : Shop.FURNACE_STEPS) {
      for (int heat :
          kept.stream()
              .sorted(Comparator.comparingInt(each -> plan.times[each][Point.startOf(step)]))
              .toList()) {
        int furnace = plan.routes[heat].furnace(step);
        keepSides(plan, heat, step, furnace);
        if (last[furnace] != Shop.NONE) {
          require(Lag.sequence(step, last[furnace], heat, shop.setup[furnace]));
        }
        last[furnace] = heat;
      }
    }
  }

  /** Tells whether any times meet all the constraints. */
  public boolean isFeasible() {
    return isFeasible;
  }

  /** Returns the least cost of waiting, ladle time and rushing. */
  public double cost() {
    return network.cost() - meltingCharge;
  }

  /** Returns the time of a point of a heat. */
  public int time(int heat, int point) {
    return network.time(Lag.node(heat, point));
  }

  /**
   * Returns by how many minutes the present times miss a constraint; it is not above 0 if they meet
   * it.
   */
  public int shortfall(Lag lag) {
    return lag.minutes() - network.time(lag.to()) + network.time(lag.from());
  }

  /** Returns what takes back all constraints that are added from now on. */
  public Runnable undoing() {
    Network.Mark mark = network.mark();
    boolean wasFeasible = isFeasible;
    return () -> {
      network.restore(mark);
      isFeasible = wasFeasible;
    };
  }

  /**
   * Returns the present times, with a route for each heat. No heat waits in its EAF without need.
   */
  public Plan plan(IntFunction<Route> routes) {
    Plan plan = new Plan(shop);
    for (Job job : shop.jobs) {
      int[] times = plan.times[job.index];
      plan.routes[job.index] = routes.apply(job.index);
      Arrays.setAll(times, point -> time(job.index, point));
      times[Point.EAF_START] =
          job.heat.pin(Step.EAF).start().orElse(times[Point.TAP] - job.durations.melting());
    }
    return plan;
  }

  private void addHeat(Job job) {
    int heat = job.index;
    Costs costs = shop.costs;
    network.charge(
        Lag.node(heat, Point.TAP), Lag.node(heat, Point.CAST_START), job.lead(), costs.ladle());
    network.charge(
        Lag.node(heat, Point.EAF_START),
        Lag.node(heat, Point.TAP),
        job.durations.melting(),
        costs.furnaceWait());
    meltingCharge += costs.furnaceWait() * job.durations.melting();
    if (job.durations.rushedRefining() < job.durations.refining()) {
      network.charge(Lag.node(heat, Point.LF_END), Lag.node(heat, UNRUSHED_END), 0, costs.rush());
      require(Lag.within(heat, Point.LF_START, UNRUSHED_END, job.durations.refining()));
    }
    for (int point = Point.TAP; point < Point.CAST_END; point++) {
      require(Lag.within(heat, point, point + 1, job.shortestAfter(point)));
      require(Lag.within(heat, point + 1, point, -job.longestAfter(point)));
    }
    require(Lag.within(heat, Point.CAST_START, Point.TAP, -job.limits.inLadle()));
    for (int point = 0; point < Point.COUNT; point++) {
      if (point % 2 == 0 || job.hasPinnedTime()) {
        require(Lag.notBefore(heat, point, job.earliest[point]));
      }
      if (job.hasPinnedTime() && job.latest[point] < Job.NEVER) {
        require(Lag.notAfter(heat, point, job.latest[point]));
      }
    }
  }

  /** Only the stop on either side of the step matters. */
  private void keepSides(Plan plan, int heat, Step step, int machine) {
    int middle = plan.times[heat][Point.startOf(step)] + plan.times[heat][Point.startOf(step) + 1];
    Optional<Interval> before = Optional.empty();
    for (Interval stop : shop.stops[machine].intervals()) {
      if (middle < stop.start() + stop.end()) {
        require(Lag.beside(heat, step, stop, true));
        break;
      }
      before = Optional.of(stop);
    }
    before.ifPresent(stop -> require(Lag.beside(heat, step, stop, false)));
  }
}
