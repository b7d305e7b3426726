package org.millwright.casting.solver.bound;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.millwright.casting.Costs;
import org.millwright.casting.solver.shop.Point;
import org.millwright.casting.solver.shop.Shop;
import org.millwright.optimise.solver.Budget;

/**
 * A bound from dropping the rule that an EAF holds one heat at a time, and charging for its minutes
 * instead. The casters then fall apart, and each is solved exactly. Any prices give a valid bound,
 * and subgradient steps raise it.
 */
public final class LagrangianBound {
  /** The most states over all casters. A longer plan is priced only in its first part. */
  private static final long MOST_STATES = 4_000_000;

  private static final int STATES_A_UNIT = 1_000_000;
  private static final double FIRST_PACE = 2;
  private static final double LAST_PACE = 0.01;
  private static final int PATIENCE = 30;
  private static final double ROUNDING = 1e-9;

  private final Prices prices;
  private final Collection<Supply> supplies;
  private final List<LoneCaster> casters;
  private final long states;

  /** Whether every plan's cost is a whole number, so that the bound can be rounded up. */
  private final boolean isWhole;

  private double best = Double.NEGATIVE_INFINITY;
  private double pace = FIRST_PACE;
  private int stepsWithoutGain;

  /** Starts with every minute free of charge. */
  public LagrangianBound(Shop shop) {
    int origin =
        Arrays.stream(shop.jobs).mapToInt(job -> job.earliest[Point.EAF_START]).min().orElseThrow();
    long statesAMinute = (long) shop.jobs.length * Math.min(shop.tundishLife, shop.jobs.length);
    prices =
        new Prices(
            shop,
            origin,
            (int) Math.max(0, Math.min(shop.horizon + 1L - origin, MOST_STATES / statesAMinute)));
    states = statesAMinute * prices.size;
    int firstTap =
        Arrays.stream(shop.jobs)
            .filter(job -> !job.hasPinnedTime())
            .mapToInt(job -> job.earliest[Point.TAP])
            .min()
            .orElse(origin);
    Map<List<Supply.Source>, Supply> shared = new LinkedHashMap<>();
    Supply[] byHeat =
        Arrays.stream(shop.jobs)
            .map(
                job ->
                    shared.computeIfAbsent(
                        Supply.sources(shop, job, firstTap),
                        sources -> new Supply(shop, prices, sources)))
            .toArray(Supply[]::new);
    supplies = shared.values();
    casters =
        Arrays.stream(shop.queues)
            .map(queue -> new LoneCaster(shop, prices, queue, byHeat))
            .toList();
    Costs costs = shop.costs;
    isWhole =
        shop.tariff.isFree()
            && DoubleStream.of(
                    costs.castBreak(),
                    costs.furnaceWait(),
                    costs.ladle(),
                    costs.rush(),
                    costs.heatProfit())
                .allMatch(cost -> cost % 1 == 0);
  }

  /** Tells whether further steps would gain next to nothing. */
  public boolean isSettled() {
    return pace < LAST_PACE;
  }

  /** Takes one step towards the cost of a known plan, and returns the best bound so far. */
  public double step(double known, Budget budget) {
    supplies.forEach(Supply::update);
    double bound = casters.stream().mapToDouble(LoneCaster::solve).sum() - prices.total();
    stepsWithoutGain = bound > best ? 0 : stepsWithoutGain + 1;
    best = Math.max(best, bound);
    if (stepsWithoutGain == PATIENCE) {
      stepsWithoutGain = 0;
      pace /= 2;
    }
    prices.adjust(pace * (known - bound));
    budget.spend(1 + states / STATES_A_UNIT);
    double safe = best - ROUNDING * (1 + Math.abs(best));
    return isWhole ? Math.ceil(safe) : safe;
  }
}
