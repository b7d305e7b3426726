package org.millwright.cutoff.pit;

/**
 * One product of the ore.
 *
 * @param name its name, which is empty for the one product of a study with no table of metals
 * @param recovered the product that the mill wins from a tonne at a grade of 1
 * @param marketCapacity the most that can be sold in a year, which may be infinite
 */
public record Metal(
    String name,
    String gradeUnit,
    String productUnit,
    double recovered,
    double sellingCost,
    double marketCapacity) {}
