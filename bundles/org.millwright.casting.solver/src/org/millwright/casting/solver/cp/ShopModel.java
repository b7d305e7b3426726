package org.millwright.casting.solver.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.millwright.casting.Interval;
import org.millwright.casting.Step;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Plan;
import org.millwright.casting.solver.shop.Point;
import org.millwright.casting.solver.shop.Route;
import org.millwright.casting.solver.shop.Shop;
import org.millwright.casting.solver.timing.Lag;
import org.millwright.casting.solver.timing.Timing;

/**
 * The rules as a Choco model. Its variables are the discrete choices; the times follow from those
 * by a {@link Timing}, so the search never enumerates minutes.
 */
final class ShopModel {
  final Model model = new Model("melt shop");
  final Shop shop;
  final Neighbourhood scope;
  final Timing timing;
  final int[] freeHeats;

  /** By step and heat. */
  final IntVar[][] furnaces;

  /** For each heat, whether it continues a cast, and whether it starts casting by the horizon. */
  final BoolVar[] isJoined;

  final BoolVar[] isOnTime;

  /** The open choices of profit and of breaks, by heat. They are decided first. */
  final SortedMap<Integer, Either> profits = new TreeMap<>();

  final SortedMap<Integer, Either> joins = new TreeMap<>();

  /**
   * The order of two heats in a furnace, or of a heat and a stop. They are decided only where they
   * clash.
   */
  final List<Either> clashes = new ArrayList<>();

  ShopModel(Shop shop, Neighbourhood scope) {
    this.shop = shop;
    this.scope = scope;
    int heats = shop.jobs.length;
    freeHeats = IntStream.range(0, heats).filter(scope.isFree()).toArray();
    furnaces = new IntVar[Shop.FURNACE_STEPS.size()][heats];
    isJoined = new BoolVar[heats];
    isOnTime = new BoolVar[heats];
    timing = new Timing(shop, scope.around());
    scope.around().ifPresent(this::keepNear);
    for (Job job : shop.jobs) {
      addRoute(job);
      addJoin(job);
      addProfit(job);
    }
    Arrays.stream(shop.queues).forEach(this::addTundish);
    for (int heat : freeHeats) {
      addStops(shop.jobs[heat]);
      Shop.FURNACE_STEPS.forEach(step -> addOrders(shop.jobs[heat], step));
    }
  }

  /** Returns the routes that a heat can still take, the quickest first. */
  List<Route> routes(int heat) {
    List<Route> open = new ArrayList<>();
    for (Route route : shop.jobs[heat].routes) {
      if (furnace(Step.EAF, heat).contains(route.eaf())
          && furnace(Step.LF, heat).contains(route.lf())) {
        open.add(route);
      }
    }
    return open;
  }

  IntVar furnace(Step step, int heat) {
    return furnaces[step.ordinal()][heat];
  }

  /** Returns the least that breaks can still cost, less the most profit that is still to be had. */
  double discreteBound() {
    int breaks = 0;
    int onTime = 0;
    for (int[] queue : shop.queues) {
      int inCast = 0;
      for (int heat : queue) {
        boolean breaksHere =
            inCast > 0 && (isJoined[heat].getUB() == 0 || inCast == shop.tundishLife);
        breaks += breaksHere ? 1 : 0;
        inCast = breaksHere ? 1 : inCast + 1;
        onTime += isOnTime[heat].getUB();
      }
    }
    return breaks * shop.costs.castBreak() - onTime * shop.costs.heatProfit();
  }

  private void keepNear(Plan plan) {
    timing.keep(plan, scope.isFree().negate());
    for (int heat = 0; heat < shop.jobs.length; heat++) {
      int casting = plan.times[heat][Point.CAST_START];
      timing.require(Lag.notBefore(heat, Point.CAST_START, casting - scope.reach()));
      timing.require(Lag.notAfter(heat, Point.CAST_START, casting + scope.reach()));
    }
  }

  private void addRoute(Job job) {
    List<Route> routes =
        scope.isFree().test(job.index)
            ? job.routes
            : List.of(scope.around().orElseThrow().routes[job.index]);
    for (Step step : Shop.FURNACE_STEPS) {
      furnaces[step.ordinal()][job.index] =
          model.intVar(
              routes.stream().mapToInt(route -> route.furnace(step)).distinct().sorted().toArray());
    }
    IntVar eaf = furnace(Step.EAF, job.index);
    IntVar lf = furnace(Step.LF, job.index);
    if (routes.size() < eaf.getDomainSize() * lf.getDomainSize()) {
      Tuples pairs = new Tuples();
      routes.forEach(route -> pairs.add(route.eaf(), route.lf()));
      model.table(eaf, lf, pairs).post();
    }
  }

  private void addJoin(Job job) {
    int heat = job.index;
    int before = shop.previous[heat];
    if (before == Shop.NONE || shop.leastGap(heat) > 0) {
      isJoined[heat] = model.boolVar(false);
    } else if (scope.isFree().test(heat) || scope.isFree().test(before)) {
      isJoined[heat] = model.boolVar();
      joins.put(
          heat,
          new Either(
              isJoined[heat],
              Lag.joining(before, heat),
              Lag.sequence(Step.CCM, before, heat, shop.breakGap),
              () -> true));
    } else {
      isJoined[heat] = model.boolVar(scope.around().orElseThrow().isJoined(heat));
    }
  }

  private void addProfit(Job job) {
    int heat = job.index;
    Interval span = scope.span(job, Step.CCM);
    if (span.start() > shop.horizon || shop.costs.heatProfit() == 0) {
      isOnTime[heat] = model.boolVar(false);
    } else if (span.end() <= shop.horizon
        || (!scope.isFree().test(heat) && scope.around().orElseThrow().isOnTime(heat))) {
      isOnTime[heat] = model.boolVar(true);
    } else {
      isOnTime[heat] = model.boolVar();
      profits.put(
          heat,
          new Either(
              isOnTime[heat],
              Lag.notAfter(heat, Point.CAST_START, shop.horizon),
              Lag.notBefore(heat, Point.CAST_START, shop.horizon + 1),
              () -> true));
      if (shop.previous[heat] != Shop.NONE) {
        model.arithm(isOnTime[heat], "<=", isOnTime[shop.previous[heat]]).post();
      }
    }
  }

  /** Of any so many heats in a row as a tundish lasts, not all can continue a cast. */
  private void addTundish(int[] queue) {
    for (int last = shop.tundishLife; last < queue.length; last++) {
      BoolVar[] row =
          Arrays.stream(queue, last - shop.tundishLife + 1, last + 1)
              .mapToObj(heat -> isJoined[heat])
              .toArray(BoolVar[]::new);
      if (Arrays.stream(row).allMatch(joined -> joined.getUB() == 1)) {
        model.sum(row, "<", row.length).post();
      }
    }
  }

  private void addStops(Job job) {
    addStops(job, Step.CCM, job.heat.caster(), () -> true);
    for (Step step : Shop.FURNACE_STEPS) {
      IntVar furnace = furnace(step, job.index);
      furnace.stream()
          .forEach(
              machine -> addStops(job, step, machine, () -> furnace.isInstantiatedTo(machine)));
    }
  }

  private void addStops(Job job, Step step, int machine, BooleanSupplier isThere) {
    for (Interval stop : shop.stops[machine].intervals()) {
      if (stop.overlaps(scope.span(job, step))) {
        clashes.add(
            new Either(
                model.boolVar(),
                Lag.beside(job.index, step, stop, true),
                Lag.beside(job.index, step, stop, false),
                isThere));
      }
    }
  }

  private void addOrders(Job job, Step step) {
    IntVar mine = furnace(step, job.index);
    int setup = shop.setup[mine.getLB()];
    Interval span = scope.span(job, step);
    Interval withSetups = new Interval(span.start() - setup, span.end() + setup);
    for (Job other : shop.jobs) {
      IntVar theirs = furnace(step, other.index);
      boolean isNewPair = other.index < job.index || !scope.isFree().test(other.index);
      if (isNewPair && withSetups.overlaps(scope.span(other, step))) {
        clashes.add(
            new Either(
                model.boolVar(),
                Lag.sequence(step, job.index, other.index, setup),
                Lag.sequence(step, other.index, job.index, setup),
                () -> mine.isInstantiated() && theirs.isInstantiatedTo(mine.getValue())));
      }
    }
  }
}
