package org.millwright.casting.solver.shop;

import java.util.Optional;
import java.util.function.Consumer;
import org.millwright.casting.Schedule;

/** The best valid plan so far, which threads share. A plan is not changed once it is offered. */
public final class Incumbent {
  /** Costs that differ by less than this share of their size are equal. */
  private static final double TIE = 1e-10;

  private final Consumer<Schedule> listener;
  private Optional<Plan> best = Optional.empty();
  private volatile double cutoff = Double.POSITIVE_INFINITY;

  /** Creates one that tells a listener of each improvement. */
  public Incumbent(Consumer<Schedule> listener) {
    this.listener = listener;
  }

  /** Returns the cost that a plan must be below to be better than one of this cost. */
  public static double cutoff(double cost) {
    return cost - TIE * Math.max(1, Math.abs(cost));
  }

  /** Returns the cost that a plan must be below to be an improvement. */
  public double cutoff() {
    return cutoff;
  }

  /** Returns the best plan. */
  public synchronized Optional<Plan> best() {
    return best;
  }

  /** Keeps a valid plan if it is an improvement, and tells whether it is. */
  public synchronized boolean offer(Plan plan) {
    double cost = plan.cost();
    if (cost >= cutoff) {
      return false;
    }
    best = Optional.of(plan);
    cutoff = cutoff(cost);
    listener.accept(plan.schedule());
    return true;
  }
}
