package org.millwright.planning.internal.ledger;

/** The hours of one stage in one period: those that it has, and those that a plan takes. */
public record Load(int stage, int period, double hours, double run, double setup) {
  private static final double ROUNDING = 1e-7;

  /** Returns the hours that are left, which are negative if the stage is overloaded. */
  public double idle() {
    double idle = hours - run - setup;
    return Math.abs(idle) <= ROUNDING * hours ? 0 : idle;
  }

  /**
   * Returns the share of the hours that is taken, in percent; it is undefined if there are none.
   */
  public double percent() {
    return 100 * (hours - idle()) / hours;
  }
}
