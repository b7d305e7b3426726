package org.millwright.planning;

/** The most hours that a stage may work beyond its own in a period, and the cost of each. */
public record Overtime(double hours, double cost) {
  /** Allows none. */
  public static final Overtime NONE = new Overtime(0, 0);
}
