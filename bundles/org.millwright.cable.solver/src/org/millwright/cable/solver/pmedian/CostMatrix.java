package org.millwright.cable.solver.pmedian;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The costs as the searches need them: each client's are counted from its cheapest site, and are
 * also held in rising order, since only a client's few cheap sites ever matter.
 */
final class CostMatrix {
  /** By client and site. */
  final double[][] cost;

  /** By client, its sites from the cheapest. */
  final int[][] rankedSites;

  /** By client, the costs of {@link #rankedSites}. */
  final double[][] rankedCosts;

  /** What every answer costs besides these costs. */
  final double offset;

  /** Stands for an infinite cost: it is more than any answer without one costs. */
  final double forbidden;

  /** Ranking a large matrix takes a while, so it is left unfinished when the search is to stop. */
  CostMatrix(double[][] matrix, BooleanSupplier isStopped) {
    cost = matrix;
    double cheapestTotal = 0;
    double dearestTotal = 0;
    for (double[] row : cost) {
      DoubleSummaryStatistics finite =
          Arrays.stream(row).filter(Double::isFinite).summaryStatistics();
      double cheapest = finite.getCount() == 0 ? 0 : finite.getMin();
      Arrays.setAll(row, site -> row[site] - cheapest);
      cheapestTotal += cheapest;
      dearestTotal += Math.max(0, finite.getMax() - cheapest);
    }
    offset = cheapestTotal;
    forbidden = dearestTotal > 0 ? 2 * dearestTotal : 1;
    rankedSites = new int[cost.length][];
    rankedCosts = new double[cost.length][];
    IntStream.range(0, cost.length)
        .parallel()
        .filter(client -> !isStopped.getAsBoolean())
        .forEach(this::rank);
  }

  boolean isRanked() {
    return Arrays.stream(rankedSites).allMatch(Objects::nonNull);
  }

  int clients() {
    return cost.length;
  }

  int sites() {
    return cost[0].length;
  }

  /** Returns the sites that are some client's cheapest. */
  int[] favouriteSites() {
    return Arrays.stream(rankedSites).mapToInt(sites -> sites[0]).distinct().toArray();
  }

  /** Returns a client's cheapest among some sites; of equal ones, the first column. */
  int cheapest(int client, int[] sites) {
    double[] row = cost[client];
    int best = sites[0];
    for (int site : sites) {
      best = row[site] < row[best] || (row[site] == row[best] && site < best) ? site : best;
    }
    return best;
  }

  /** Sorts primitives and then places each site, which is far quicker than sorting boxed sites. */
  private void rank(int client) {
    double[] row = cost[client];
    Arrays.setAll(row, site -> Math.min(row[site], forbidden));
    double[] sorted = row.clone();
    Arrays.sort(sorted);
    int[] sites = new int[row.length];
    int[] placedAt = new int[row.length];
    for (int site = 0; site < row.length; site++) {
      int first = firstIndexOf(sorted, row[site]);
      sites[first + placedAt[first]++] = site;
    }
    rankedCosts[client] = sorted;
    rankedSites[client] = sites;
  }

  private static int firstIndexOf(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
