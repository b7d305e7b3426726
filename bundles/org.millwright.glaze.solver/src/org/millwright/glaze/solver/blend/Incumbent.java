package org.millwright.glaze.solver.blend;

import java.util.Optional;
import java.util.function.Predicate;

/** The best blend of one search, which its threads share. */
final class Incumbent {
  /** The proof is to these gaps, which are inside those that count as optimal. */
  private static final double RELATIVE_GAP = 1e-7;

  private static final double ABSOLUTE_GAP = 4e-10;

  private final Goal goal;
  private final Predicate<double[]> accepts;
  private Optional<double[]> best = Optional.empty();
  private double cutoff = Double.POSITIVE_INFINITY;
  private boolean wantsOnlyOne;

  Incumbent(Goal goal, Predicate<double[]> accepts) {
    this.goal = goal;
    this.accepts = accepts;
  }

  synchronized Optional<double[]> best() {
    return best;
  }

  /** Returns the value that a blend must be below to count as better. */
  synchronized double cutoff() {
    return cutoff;
  }

  synchronized void requireBelow(double value) {
    cutoff = value;
  }

  synchronized void stopAtFirst() {
    wantsOnlyOne = true;
  }

  /** Keeps a blend if it is better, and is accepted. */
  synchronized void offer(double[] shares) {
    double value = goal.value(shares);
    if (value < cutoff && accepts.test(shares)) {
      best = Optional.of(shares);
      cutoff =
          wantsOnlyOne
              ? Double.NEGATIVE_INFINITY
              : value - Math.max(ABSOLUTE_GAP, RELATIVE_GAP * Math.abs(value));
    }
  }
}
