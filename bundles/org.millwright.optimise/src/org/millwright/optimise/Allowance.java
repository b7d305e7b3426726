package org.millwright.optimise;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.millwright.optimise.solver.Budget;

/** A deadline, a work limit and the user's wish to stop, as one {@link Budget}. */
final class Allowance implements Budget {
  private final long deadline;
  private final double workLimit;
  private final Monitor monitor;
  private final AtomicLong work = new AtomicLong();

  /** The deadline is on the clock of {@link System#nanoTime}. */
  Allowance(long deadline, OptionalDouble workLimit, Monitor monitor) {
    this.deadline = deadline;
    this.workLimit = workLimit.orElse(Double.POSITIVE_INFINITY);
    this.monitor = monitor;
  }

  @Override
  public boolean isSpent() {
    return work.get() >= workLimit || isOver();
  }

  @Override
  public void spend(long units) {
    work.addAndGet(units);
  }

  @Override
  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
  }

  /** Tells whether the user is now waiting for the run to end. */
  boolean isOver() {
    return System.nanoTime() - deadline >= 0 || monitor.isCancelled();
  }

  /** Says what ended a search that did not finish. */
  Optional<String> reason() {
    if (monitor.isCancelled()) {
      return Optional.of("The search was stopped early.");
    }
    if (work.get() >= workLimit) {
      return Optional.of("The search reached its work_limit.");
    }
    return isOver() ? Optional.of("The search reached its time limit.") : Optional.empty();
  }
}
