package org.millwright.casting.solver.bound;

import java.util.Arrays;
import org.millwright.casting.solver.shop.Route;
import org.millwright.casting.solver.shop.Shop;

/**
 * A price for each minute of each EAF, which rises where heats crowd and falls where it is idle.
 */
final class Prices {
  /** The share of the newest crowding in the direction of a step; the rest damps its zigzag. */
  private static final double NEWEST = 0.1;

  /** The time of the grid's first minute. */
  final int origin;

  final int size;

  private final int[] eafs;

  /** By machine and minute. */
  private final double[][] rates;

  private final double[][] sums;
  private final double[][] direction;
  private final int[][] load;

  Prices(Shop shop, int origin, int size) {
    this.origin = origin;
    this.size = size;
    eafs =
        Arrays.stream(shop.jobs)
            .flatMap(job -> job.routes.stream())
            .mapToInt(Route::eaf)
            .distinct()
            .toArray();
    int machines = Arrays.stream(eafs).max().orElseThrow() + 1;
    rates = new double[machines][size];
    sums = new double[machines][size + 1];
    direction = new double[machines][size];
    load = new int[machines][size];
  }

  /** Returns the price of an EAF's minutes; those beyond the grid are free. */
  double of(int eaf, int start, int end) {
    return sums[eaf][Math.min(end, size)] - sums[eaf][Math.min(start, size)];
  }

  /** Returns the price of all minutes. */
  double total() {
    return Arrays.stream(eafs).mapToDouble(eaf -> sums[eaf][size]).sum();
  }

  void use(Supply.Melt melt) {
    for (int minute = melt.minutes().start();
        minute < Math.min(size, melt.minutes().end());
        minute++) {
      load[melt.eaf()][minute]++;
    }
  }

  /** Takes a subgradient step that aims to raise the bound by an amount, and forgets the load. */
  void adjust(double gain) {
    double norm = 0;
    for (int eaf : eafs) {
      for (int minute = 0; minute < size; minute++) {
        double crowding = load[eaf][minute] - 1;
        direction[eaf][minute] += NEWEST * (crowding - direction[eaf][minute]);
        norm += crowding > 0 || rates[eaf][minute] > 0 ? crowding * crowding : 0;
      }
      Arrays.fill(load[eaf], 0);
    }
    double step = gain / Math.max(1, norm);
    for (int eaf : eafs) {
      for (int minute = 0; minute < size; minute++) {
        rates[eaf][minute] = Math.max(0, rates[eaf][minute] + step * direction[eaf][minute]);
        sums[eaf][minute + 1] = sums[eaf][minute] + rates[eaf][minute];
      }
    }
  }
}
