package org.millwright.cutoff.pit;

/**
 * The heap on which ore may wait for the mill.
 *
 * @param capacity the most on it at a year's end, which is 0 if there is none
 */
public record Stockpile(double capacity, double rehandlingCost) {}
