package org.millwright.casting.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.millwright.casting.Costs;
import org.millwright.casting.Interval;
import org.millwright.casting.Step;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Point;
import org.millwright.casting.solver.shop.Route;
import org.millwright.casting.solver.shop.Shop;

/**
 * What it costs to have a heat ready for its caster at each minute, when the EAFs charge for their
 * time and the LFs are always free. Minutes count from the start of a {@link Prices} grid.
 */
final class Supply {
  /**
   * Taps of one EAF for which the cost of waiting is linear in the minutes from tap to casting.
   *
   * @param taps the first and the last minute at which the heat can be tapped
   * @param leads the fewest and the most minutes from there to casting
   */
  record Source(
      int eaf, int melting, Interval taps, Interval leads, double rate, double constant) {}

  /** The use of an EAF that gives the cheapest supply. */
  record Melt(int eaf, Interval minutes) {}

  private final Shop shop;
  private final Prices prices;
  private final List<Source> sources;
  private final double[] costs;

  Supply(Shop shop, Prices prices, List<Source> sources) {
    this.shop = shop;
    this.prices = prices;
    this.sources = sources;
    costs = new double[prices.size];
  }

  /** Returns the sources of a heat. Heats with the same ones can share a supply. */
  static List<Source> sources(Shop shop, Job job, int firstUnpinnedTap) {
    List<Source> sources = new ArrayList<>();
    Interval taps =
        job.hasPinnedTime()
            ? new Interval(job.earliest[Point.TAP], job.latest[Point.TAP])
            : new Interval(firstUnpinnedTap, Job.NEVER);
    Set<Integer> seen = new HashSet<>();
    Costs rates = shop.costs;
    for (Route route : job.routes) {
      if (seen.add(route.eaf())) {
        int rushed = route.travel() + job.durations.rushedRefining();
        int usual = route.travel() + job.durations.refining();
        int longest = job.limits.inLadle();
        sources.add(
            new Source(
                route.eaf(),
                job.durations.melting(),
                taps,
                new Interval(rushed, Math.min(usual - 1, longest)),
                rates.ladle() - rates.rush(),
                rates.rush() * usual));
        sources.add(
            new Source(
                route.eaf(),
                job.durations.melting(),
                taps,
                new Interval(usual, longest),
                rates.ladle(),
                0));
      }
    }
    sources.removeIf(source -> source.leads().length() < 0);
    return sources;
  }

  /** Returns the least cost at any time, with the EAFs free of charge. */
  double least() {
    return sources.stream()
        .mapToDouble(
            source ->
                source.constant()
                    + source.rate()
                        * (source.rate() < 0 ? source.leads().end() : source.leads().start()))
        .min()
        .orElseThrow();
  }

  double cost(int minute) {
    return costs[minute];
  }

  /** Follows a change of the prices. */
  void update() {
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    double[] window = new double[costs.length];
    for (Source source : sources) {
      // Entry i is the earliest tap for casting at i; a window's width further on is the latest.
      int longest = Math.min(source.leads().end(), costs.length);
      int width = longest - source.leads().start();
      if (width < 0) {
        continue;
      }
      window = window.length == costs.length + width ? window : new double[costs.length + width];
      Arrays.setAll(window, at -> melt(source, at - longest) - source.rate() * (at - longest));
      Windows.minimise(window, width);
      for (int minute = 0; minute < costs.length; minute++) {
        costs[minute] =
            Math.min(costs[minute], window[minute] + source.rate() * minute + source.constant());
      }
    }
  }

  /** Returns the melt behind the cost at a minute. */
  Melt cheapest(int minute) {
    double best = Double.POSITIVE_INFINITY;
    Source chosen = sources.get(0);
    int tap = 0;
    for (Source source : sources) {
      for (int lead = source.leads().start();
          lead <= Math.min(source.leads().end(), minute);
          lead++) {
        double cost = melt(source, minute - lead) + source.rate() * lead + source.constant();
        if (cost < best) {
          best = cost;
          chosen = source;
          tap = minute - lead;
        }
      }
    }
    return new Melt(
        chosen.eaf(), new Interval(tap - chosen.melting(), tap + shop.setup[chosen.eaf()]));
  }

  private double melt(Source source, int tap) {
    int time = prices.origin + tap;
    int start = time - source.melting();
    int eaf = source.eaf();
    boolean isPossible =
        time >= source.taps().start()
            && time <= source.taps().end()
            && start >= Math.max(prices.origin, shop.availableFrom[eaf])
            && shop.stops[eaf].overlap(start, time) == 0;
    return isPossible
        ? prices.of(eaf, tap - source.melting(), tap + shop.setup[eaf])
            + shop.tariff.of(Step.EAF, start, time)
        : Double.POSITIVE_INFINITY;
  }
}
