package org.millwright.cutoff.solver.schedule;

import java.util.Arrays;
import java.util.Optional;
import org.millwright.optimise.solver.Budget;

/**
 * A year for each block, which obeys the slope and the mine's capacity.
 *
 * @param life the years for which the mine is open
 * @param prices those of the rows, by which its blocks choose their destinations
 */
record Draft(int[] years, int life, double[] prices) {
  /** Takes blocks in an order, and starts a new year when a capacity would be exceeded. */
  static Draft fill(Site site, int[] order, double[] prices, int life) {
    int[] years = new int[site.size];
    Arrays.fill(years, site.years);
    double[] use = new double[prices.length];
    Site.Use adding = (row, amount) -> use[row] += amount;
    int year = 0;
    for (int next = 0; next < order.length && year < life; ) {
      int block = order[next];
      int option = site.bestOption(block, year, prices, life);
      boolean isFirst = use[site.row(Site.MINE, year)] == 0;
      site.visitUse(block, option, 1, adding);
      if (fits(site, use, year, isFirst)) {
        years[block] = year;
        next++;
      } else {
        site.visitUse(block, option, -1, adding);
        year++;
      }
    }
    return new Draft(years, life, prices);
  }

  /** Returns it with another life, after which its blocks stay. */
  Draft lasting(int other, Site site) {
    return new Draft(
        Arrays.stream(years).map(year -> year < other ? year : site.years).toArray(),
        other,
        prices);
  }

  /** Counts the years up to the last in which a block is mined, and at least one. */
  int miningYears(Site site) {
    return 1 + Arrays.stream(years).filter(year -> year < site.years).max().orElse(0);
  }

  /** Chooses the destinations exactly. */
  Optional<Mix> complete(Site site, Budget budget) {
    int[] dumped =
        Arrays.stream(years)
            .map(year -> year == site.years ? site.never : year * site.ways + site.dump)
            .toArray();
    Relaxation relaxation =
        new Relaxation(
            site,
            new FixedYears(years),
            new Life(life, life),
            Partition.whole(site).refined(dumped, site.never),
            prices,
            budget);
    for (boolean goesOn = true; goesOn; ) {
      goesOn = relaxation.step();
    }
    return relaxation.mix();
  }

  /** A block that alone is too much for the mill goes partly to the dump. */
  private static boolean fits(Site site, double[] use, int year, boolean isFirst) {
    for (int row = year; row < (isFirst ? site.years : use.length); row += site.years) {
      if (use[row] > site.capacity[row] && row != site.row(Site.STOCK, year)) {
        return false;
      }
    }
    return true;
  }
}
