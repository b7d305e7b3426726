package org.millwright.planning.solver.price;

import org.millwright.planning.solver.line.Line;
import org.millwright.planning.solver.price.Blend.Split;

/** How much deciding each setup has raised the bound so far, as a guide to the next decision. */
final class PseudoCosts {
  private final int periods;
  private final double[] gains;
  private final int[] counts;
  private double allGains;
  private long allCounts;

  PseudoCosts(Line line) {
    periods = line.periods();
    gains = new double[2 * line.items() * periods];
    counts = new int[gains.length];
  }

  void record(Split split, boolean isOpen, double gain) {
    double rate = Math.max(0, gain) / Math.max(0.02, distance(split, isOpen));
    gains[index(split, isOpen)] += rate;
    counts[index(split, isOpen)]++;
    allGains += rate;
    allCounts++;
  }

  /** Returns a number that is high if both ways of deciding a split should raise the bound. */
  double score(Split split) {
    return estimate(split, true) * estimate(split, false);
  }

  double estimate(Split split, boolean isOpen) {
    double usual = allGains > 0 ? allGains / allCounts : 1;
    int index = index(split, isOpen);
    return distance(split, isOpen) * (gains[index] + usual) / (counts[index] + 1);
  }

  private int index(Split split, boolean isOpen) {
    return 2 * (split.item() * periods + split.period()) + (isOpen ? 1 : 0);
  }

  private static double distance(Split split, boolean isOpen) {
    return isOpen ? 1 - split.share() : split.share();
  }
}
