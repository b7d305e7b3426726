package org.millwright.planning;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A product, its demand and its way through the line.
 *
 * @param name its name
 * @param prices what it costs, apart from energy
 * @param openingStock the stock before the first period
 * @param safetyStock the least stock at the end of every period
 * @param demand the quantity for each period
 * @param routes for each period, its operations in the order of the flow; none loses everything
 */
public record Product(
    String name,
    Prices prices,
    double openingStock,
    double safetyStock,
    List<Double> demand,
    List<List<Operation>> routes) {
  /**
   * The prices of a product.
   *
   * @param raw of a unit of raw input
   * @param holding of a unit in stock at the end of a period
   * @param setup of a period in which it is made
   * @param shortage of a unit of demand that is lost; with none, all demand must be met
   */
  public record Prices(double raw, double holding, double setup, OptionalDouble shortage) {}

  /** Copies the lists. */
  public Product {
    demand = List.copyOf(demand);
    routes = List.copyOf(routes.stream().map(List::copyOf).toList());
  }
}
