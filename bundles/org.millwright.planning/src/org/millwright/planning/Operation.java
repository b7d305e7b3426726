package org.millwright.planning;

/**
 * What one stage does to one product in one period.
 *
 * @param stage the index of the stage
 * @param setupHours what the stage loses in a period in which the product is made
 * @param work what is done to all that enters
 * @param reworkShare the share of what enters that goes to rework, from 0 to 1
 * @param rework what is done to that share
 */
public record Operation(int stage, double setupHours, Pass work, double reworkShare, Pass rework) {
  /** The hours and the cost of energy that a unit takes, and the share of it that is scrapped. */
  public record Pass(double hours, double energyCost, double scrapShare) {}
}
