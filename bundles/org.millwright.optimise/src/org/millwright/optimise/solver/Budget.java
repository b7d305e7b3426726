package org.millwright.optimise.solver;

import java.time.Duration;

/** The time and work that a solver may still use. Any thread may call it. */
public interface Budget {
  /**
   * Tells whether to stop: the time or the work is used up, the user has cancelled, or the answer
   * is proved. Ask at least every few milliseconds.
   */
  boolean isSpent();

  /**
   * Returns the time until the limit, for work that must be planned ahead. Under a work limit it
   * must not steer a search.
   */
  default Duration timeLeft() {
    return Duration.ofDays(1);
  }

  /** Counts work against the option {@code work_limit}, in the solver's own units. */
  void spend(long work);
}
