package org.millwright.cutoff.solver.schedule;

import java.util.Optional;
import java.util.stream.IntStream;
import org.millwright.optimise.solver.Budget;

/**
 * Solves the linear relaxation of a schedule by Bienstock and Zuckerberg's method.
 *
 * <p>With a price on each capacity, the best schedule is easy to find, and its value is a bound.
 * That schedule splits the parts of a {@link Partition}. A small linear programme over the parts
 * then gives a better mix and new prices, and parts of equal level are merged again. The bound
 * holds whatever that programme returns.
 */
final class Relaxation {
  private static final int MOST_PARTS = 200;
  private static final int MOST_STEPS = 400;
  private static final double EXACT = 1e-7;

  /** A large pit is not worth solving to the last digit, as no schedule would meet its bound. */
  private static final double CLOSE_ENOUGH = 3e-4;

  private final Site site;
  private final Order order;
  private final Life life;
  private final Budget budget;
  private final boolean isLarge;
  private final double tolerance;
  private final Steering steering;
  private Partition partition;
  private Optional<Mix> mix = Optional.empty();
  private double bound = Double.POSITIVE_INFINITY;
  private int steps;

  /** Starts from some parts and prices, such as those of a related mix. */
  Relaxation(
      Site site, Order order, Life life, Partition partition, double[] prices, Budget budget) {
    this.site = site;
    this.order = order;
    this.life = life;
    this.partition = partition;
    this.budget = budget;
    isLarge = !order.shortcuts().isEmpty();
    tolerance = isLarge ? CLOSE_ENOUGH : EXACT;
    steering = new Steering(order, prices, tolerance);
  }

  double bound() {
    return bound;
  }

  /** Returns the best mix so far. */
  Optional<Mix> mix() {
    return mix;
  }

  /** Takes one step, and tells whether another is worth taking. */
  boolean step() {
    budget.spend(1);
    Optional<int[]> options = steering.years(mix, life.longest(), budget).map(this::options);
    if (options.isEmpty()) {
      return false;
    }
    double estimate = lagrangian(options.get());
    bound = steering.isFull() ? Math.min(bound, estimate) : bound;
    if (mix.filter(
            best ->
                bound - best.value() <= tolerance * Math.abs(best.value()) + 1e-11 * site.turnover)
        .isPresent()) {
      return false;
    }
    Partition finer = partition.refined(options.get(), site.never);
    Optional<Mix> next = new Master(site, finer, life).solve(order);
    if (next.isEmpty()) {
      return false;
    }
    // Merging after a step that gained nothing could bring the same prices back for ever.
    boolean gains =
        mix.filter(best -> next.get().value() <= best.value() + 1e-10 * site.turnover).isEmpty();
    partition = (gains && !isLarge) || finer.count() > MOST_PARTS ? next.get().partition() : finer;
    mix = next;
    steering.follow(estimate, next.get(), bound);
    return ++steps < MOST_STEPS && !budget.isSpent();
  }

  private int[] options(int[] years) {
    return IntStream.range(0, site.size)
        .map(
            block ->
                years[block] == site.years
                    ? site.never
                    : site.bestOption(block, years[block], steering.prices(), life.longest()))
        .toArray();
  }

  private double lagrangian(int[] options) {
    double[] prices = steering.prices();
    double[] value = {life.bestValue(site, prices)};
    Site.Use paying = (row, amount) -> value[0] -= prices[row] * amount;
    for (int block = 0; block < site.size; block++) {
      value[0] += site.value(block, options[block]);
      site.visitUse(block, options[block], 1, paying);
    }
    return value[0];
  }
}
