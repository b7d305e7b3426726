package org.millwright.planning;

import java.util.Arrays;
import java.util.List;

/**
 * The decisions of a planning study. Demand that may be lost is served as early as the stock
 * allows, which is never worse than serving later demand instead.
 *
 * @param rawInput by product and then by period, the units that enter the line
 * @param hourValues by stage and then by period, what one more hour would save while the setups
 *     stay as they are; it is empty if the plan's maker does not know
 */
public record ProductionPlan(List<List<Double>> rawInput, List<List<Double>> hourValues) {
  /** Copies the numbers. */
  public ProductionPlan {
    rawInput = List.copyOf(rawInput.stream().map(List::copyOf).toList());
    hourValues = List.copyOf(hourValues.stream().map(List::copyOf).toList());
  }

  /** Returns a plan with the numbers of two arrays. */
  public static ProductionPlan of(double[][] rawInput, double[][] hourValues) {
    return new ProductionPlan(boxed(rawInput), boxed(hourValues));
  }

  /** Returns a plan that says nothing of the value of an hour. */
  public static ProductionPlan of(double[][] rawInput) {
    return new ProductionPlan(boxed(rawInput), List.of());
  }

  private static List<List<Double>> boxed(double[][] numbers) {
    return Arrays.stream(numbers).map(row -> Arrays.stream(row).boxed().toList()).toList();
  }
}
