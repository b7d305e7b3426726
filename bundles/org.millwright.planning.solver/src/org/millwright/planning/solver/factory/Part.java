package org.millwright.planning.solver.factory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.Product;
import org.millwright.planning.Supply;
import org.millwright.planning.rule.PlanQuantity;
import org.millwright.planning.solver.line.ClientRules;

/** One product of a factory. Parts are numbered so that each comes before its components. */
public final class Part {
  /**
   * The units of a component in a unit of its parent's raw input, and the part at the other end.
   */
  public record Link(int part, double quantity) {}

  private final int product;
  private final Supply supply;
  private final Product made;
  private final double holding;
  private final double[] demand;
  private final double[] receipts;
  private final Start[] starts;
  private final List<List<Use>> stockUses;
  private final List<Link> parents = new ArrayList<>();
  private final List<Link> components = new ArrayList<>();

  Part(PlanningProblem problem, ClientRules rules, int product) {
    this.product = product;
    made = problem.products().get(product);
    supply = problem.supply(made);
    int periods = problem.periods().size();
    holding = made.prices().holding() + rules.cost(PlanQuantity.STOCK, product, 0);
    demand = made.demand().stream().mapToDouble(Double::doubleValue).toArray();
    receipts = IntStream.range(0, periods).mapToDouble(supply::received).toArray();
    Map<Integer, Double> firm = problem.firm(made);
    starts =
        IntStream.range(0, periods)
            .mapToObj(
                period ->
                    Start.of(
                        problem,
                        rules,
                        product,
                        period,
                        firm.getOrDefault(
                            period, period + supply.leadTime() < periods ? Double.NaN : 0)))
            .toArray(Start[]::new);
    stockUses =
        IntStream.range(0, periods)
            .mapToObj(
                period ->
                    IntStream.range(0, rules.limits().size())
                        .mapToObj(
                            limit ->
                                new Use(
                                    (problem.stages().size() + limit) * periods + period,
                                    rules
                                        .limits()
                                        .get(limit)
                                        .sum()
                                        .weight(PlanQuantity.STOCK, product, period),
                                    0,
                                    0))
                        .filter(use -> use.perUnit() > 0)
                        .toList())
            .toList();
  }

  /** Returns its place in the snapshot. */
  public int product() {
    return product;
  }

  /** Returns the terms of a lot in a period. One that would arrive too late is firm at 0. */
  public Start start(int period) {
    return starts[period];
  }

  /** Returns what a unit in stock at a period's end takes of clients' limits. */
  public List<Use> stockUses(int period) {
    return stockUses.get(period);
  }

  public int lead() {
    return supply.leadTime();
  }

  public Supply.LotRule rule() {
    return supply.lotRule();
  }

  public double opening() {
    return made.openingStock();
  }

  public double safety() {
    return made.safetyStock();
  }

  public double maxStock() {
    return supply.maxStock().orElse(Double.POSITIVE_INFINITY);
  }

  public double holding() {
    return holding;
  }

  public double setupCost() {
    return made.prices().setup();
  }

  public boolean waits() {
    return supply.backlogCost().isPresent();
  }

  public boolean loses() {
    return made.prices().shortage().isPresent();
  }

  public double backlogCost() {
    return supply.backlogCost().orElse(0);
  }

  public double shortageCost() {
    return made.prices().shortage().orElse(0);
  }

  public double demand(int period) {
    return demand[period];
  }

  public double received(int period) {
    return receipts[period];
  }

  public List<Link> parents() {
    return Collections.unmodifiableList(parents);
  }

  public List<Link> components() {
    return Collections.unmodifiableList(components);
  }

  /** Tells whether a lot differs from none by more than its size. */
  public boolean hasSetups() {
    return setupCost() > 0
        || rule().least() > 0
        || Stream.of(starts)
            .anyMatch(
                start ->
                    start.lotCost() > 0
                        || start.uses().stream()
                            .anyMatch(use -> use.perSetup() + use.perLot() > 0));
  }

  /** Tells whether its stages are the same as in the period before, and at least one. */
  public boolean canCarryInto(int period) {
    return period > 0
        && !starts[period].stages().isEmpty()
        && starts[period].stages().equals(starts[period - 1].stages());
  }

  /** Tells whether it must be made in each period in which it is drawn, as a family's setup is. */
  public boolean isNeverStored() {
    return maxStock() == 0 && lead() == 0 && opening() == 0 && Arrays.stream(receipts).sum() == 0;
  }

  public double bestYield() {
    return Stream.of(starts).mapToDouble(Start::yield).max().orElseThrow();
  }

  static void link(List<Part> parts, int parent, int component, double quantity) {
    parts.get(parent).components.add(new Link(component, quantity));
    parts.get(component).parents.add(new Link(parent, quantity));
  }
}
