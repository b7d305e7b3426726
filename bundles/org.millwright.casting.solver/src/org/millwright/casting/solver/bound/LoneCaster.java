package org.millwright.casting.solver.bound;

import java.util.Arrays;
import org.millwright.casting.Heat;
import org.millwright.casting.Step;
import org.millwright.casting.solver.shop.Blocks;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Point;
import org.millwright.casting.solver.shop.Shop;

/**
 * The cheapest timetable of one caster that buys its heats from their {@link Supply}, by dynamic
 * programming over the heat, its position in its cast, and the minute. Heats beyond the grid cost
 * the least that they could anywhere.
 */
final class LoneCaster {
  private final Shop shop;
  private final Prices prices;
  private final Job[] jobs;
  private final Supply[] supplies;
  private final int positions;

  /** By place and position, the least cost from there on if the heat starts beyond the grid. */
  private final double[][] beyond;

  /**
   * By place, position and minute, the least cost from there on. The last minute stands for all
   * later ones.
   */
  private final double[][][] toGo;

  /** By place and minute, the least cost from there on if a new cast begins then or later. */
  private final double[][] opening;

  LoneCaster(Shop shop, Prices prices, int[] queue, Supply[] byHeat) {
    this.shop = shop;
    this.prices = prices;
    jobs = Arrays.stream(queue).mapToObj(heat -> shop.jobs[heat]).toArray(Job[]::new);
    supplies = Arrays.stream(queue).mapToObj(heat -> byHeat[heat]).toArray(Supply[]::new);
    positions = Math.min(shop.tundishLife, jobs.length);
    beyond = new double[jobs.length][positions];
    toGo = new double[jobs.length][][];
    opening = new double[jobs.length][prices.size + 1];
    int run = 0;
    for (int place = 0; place < jobs.length; place++) {
      run = jobs[place].changesProduct ? 1 : run + 1;
      toGo[place] = new double[Math.min(run, positions)][prices.size + 1];
    }
    for (int place = jobs.length - 1; place >= 0; place--) {
      boolean mayEarn =
          Math.max(prices.origin + prices.size, jobs[place].earliest[Point.CAST_START])
              <= shop.horizon;
      for (int position = 0; position < positions; position++) {
        double rest =
            place + 1 == jobs.length
                ? 0
                : Math.min(
                    shop.costs.castBreak() + beyond[place + 1][0],
                    mayJoin(place, position)
                        ? beyond[place + 1][position + 1]
                        : Double.POSITIVE_INFINITY);
        beyond[place][position] =
            rest + supplies[place].least() - (mayEarn ? shop.costs.heatProfit() : 0);
      }
    }
  }

  /** Returns the least cost at the present prices, and books the melts that give it. */
  double solve() {
    for (int place = jobs.length - 1; place >= 0; place--) {
      double[] own = ownCosts(place);
      for (int position = 0; position < toGo[place].length; position++) {
        fill(place, position, own);
      }
      double least = Double.POSITIVE_INFINITY;
      for (int minute = prices.size; minute >= 0; minute--) {
        least = Math.min(least, toGo[place][0][minute]);
        opening[place][minute] = least;
      }
    }
    book();
    return opening[0][0];
  }

  private double[] ownCosts(int place) {
    Job job = jobs[place];
    Blocks stops = shop.stops[job.heat.caster()];
    double[] own = new double[prices.size];
    Arrays.setAll(
        own,
        minute -> {
          int time = prices.origin + minute;
          boolean isPossible =
              time >= job.earliest[Point.CAST_START]
                  && time <= job.latest[Point.CAST_START]
                  && stops.overlap(time, time + job.durations.casting()) == 0;
          return isPossible
              ? supplies[place].cost(minute)
                  + shop.tariff.of(Step.CCM, time, time + job.durations.casting())
                  - shop.costs.heatProfit()
              : Double.POSITIVE_INFINITY;
        });
    return own;
  }

  private void fill(int place, int position, double[] own) {
    Heat.Durations durations = jobs[place].durations;
    double[] costs = toGo[place][position];
    for (int minute = 0; minute <= prices.size; minute++) {
      costs[minute] = after(place, position, minute + durations.casting());
    }
    Windows.minimise(costs, durations.slowedCasting() - durations.casting());
    for (int minute = 0; minute < prices.size; minute++) {
      costs[minute] += own[minute];
    }
    boolean mayLieBeyond = jobs[place].latest[Point.CAST_START] >= prices.origin + prices.size;
    costs[prices.size] = mayLieBeyond ? beyond[place][position] : Double.POSITIVE_INFINITY;
  }

  /** Returns the least cost of the heats after one that ends at a minute. */
  private double after(int place, int position, int end) {
    if (place + 1 == jobs.length) {
      return 0;
    }
    double broken = broken(place, end);
    double joined =
        mayJoin(place, position)
            ? toGo[place + 1][position + 1][Math.min(end, prices.size)]
            : broken;
    return joined < broken ? joined : broken;
  }

  private double broken(int place, int end) {
    return shop.costs.castBreak() + opening[place + 1][Math.min(end + shop.breakGap, prices.size)];
  }

  private boolean mayJoin(int place, int position) {
    return position + 1 < positions && !jobs[place + 1].changesProduct;
  }

  private void book() {
    int position = 0;
    int start = open(0, 0);
    for (int place = 0;
        place < jobs.length && start < prices.size && Double.isFinite(opening[0][0]);
        place++) {
      prices.use(supplies[place].cheapest(start));
      int end = start + jobs[place].durations.casting();
      for (int other = end + 1; other <= start + jobs[place].durations.slowedCasting(); other++) {
        end = after(place, position, other) < after(place, position, end) ? other : end;
      }
      if (place + 1 < jobs.length) {
        boolean joins = after(place, position, end) < broken(place, end);
        position = joins ? position + 1 : 0;
        start = joins ? end : open(place + 1, end + shop.breakGap);
      }
    }
  }

  private int open(int place, int from) {
    int minute = Math.min(from, prices.size);
    while (toGo[place][0][minute] > opening[place][minute]) {
      minute++;
    }
    return minute;
  }
}
