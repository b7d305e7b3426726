package org.millwright.planning.internal.ledger;

import java.util.ArrayList;
import java.util.List;
import org.millwright.planning.Operation;
import org.millwright.planning.Product;

/** What enters one operation, and what becomes of it. */
public record Flow(Operation operation, double input) {
  /** Follows some raw input along a route. */
  public static List<Flow> along(List<Operation> route, double rawInput) {
    List<Flow> flows = new ArrayList<>(route.size());
    double left = rawInput;
    for (Operation operation : route) {
      Flow flow = new Flow(operation, left);
      flows.add(flow);
      left -= flow.scrap();
    }
    return flows;
  }

  /** Returns what leaves the last of some flows. */
  static double output(List<Flow> flows, double rawInput) {
    return flows.isEmpty()
        ? rawInput
        : flows.get(flows.size() - 1).input() - flows.get(flows.size() - 1).scrap();
  }

  /** Returns the output of a unit of a product's raw input in a period. */
  public static double yield(Product product, int period) {
    return output(along(product.routes().get(period), 1), 1);
  }

  /** Returns the units that go to rework. */
  public double rework() {
    return input * operation.reworkShare();
  }

  /** Returns the units that are scrapped after rework. */
  public double reworkScrap() {
    return rework() * operation.rework().scrapShare();
  }

  /** Returns all the units that are scrapped, at once or after rework. */
  public double scrap() {
    return input * operation.work().scrapShare() + reworkScrap();
  }

  /** Returns the cost of energy, with that of rework. */
  public double energyCost() {
    return input * operation.work().energyCost() + reworkEnergyCost();
  }

  double reworkEnergyCost() {
    return rework() * operation.rework().energyCost();
  }

  /** Returns the hours of work and rework. */
  public double hours() {
    return input * operation.work().hours() + rework() * operation.rework().hours();
  }
}
