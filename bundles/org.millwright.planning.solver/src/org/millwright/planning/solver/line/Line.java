package org.millwright.planning.solver.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.model.value.Names;
import org.millwright.planning.PlanningProblem;

/**
 * The products of a study and the hours that they share. A slot is one stage in one period. After
 * the line's own stages come the limits of {@link ClientRules}.
 */
public final class Line {
  private static final double ROUNDING = 2e-8;

  private final PlanningProblem problem;
  private final ClientRules rules;
  private final List<Item> items;
  private final int stages;
  private final double[] hours;
  private final double ceiling;
  private final double usualHours;

  /** Reduces a study to lot sizing. */
  public Line(PlanningProblem problem, ClientRules rules) {
    this.problem = problem;
    this.rules = rules;
    stages = problem.stages().size() + rules.limits().size();
    double[] open =
        problem.stages().stream()
            .flatMap(stage -> stage.hours().stream())
            .mapToDouble(Double::doubleValue)
            .filter(each -> each > 0)
            .sorted()
            .toArray();
    usualHours = open.length == 0 ? 1 : open[open.length / 2];
    items =
        IntStream.range(0, problem.products().size())
            .mapToObj(index -> new Item(problem, index, rules, usualHours))
            .toList();
    hours = IntStream.range(0, stages * periods()).mapToDouble(slot -> room(slot)).toArray();
    ceiling = 1 + 1.01 * items.stream().mapToDouble(Item::ceiling).sum();
  }

  /** Counts the products. */
  public int items() {
    return items.size();
  }

  /** Returns one product. */
  public Item item(int index) {
    return items.get(index);
  }

  /** Counts the stages. */
  public int stages() {
    return stages;
  }

  /** Counts the stages that are the line's own. */
  public int ownStages() {
    return problem.stages().size();
  }

  /** Tells whether a client has added limits. Only then does stock take hours. */
  public boolean hasLimits() {
    return stages > ownStages();
  }

  /** Tells whether a slot stands for a client's limit. */
  public boolean isLimit(int slot) {
    return slot % stages >= ownStages();
  }

  /** Counts the periods. */
  public int periods() {
    return problem.periods().size();
  }

  /** Counts the slots. */
  public int slots() {
    return hours.length;
  }

  /** Returns the slot of a stage in a period. Those of one period follow each other. */
  public int slot(int period, int stage) {
    return period * stages + stage;
  }

  /** Returns the hours of a slot. */
  public double hours(int slot) {
    return hours[slot];
  }

  /** Returns the median hours of a slot, as a measure for them. */
  public double usualHours() {
    return usualHours;
  }

  /** Returns a cost that is above the optimum of the study, if it has any plan at all. */
  public double ceiling() {
    return ceiling;
  }

  /** Returns a price for an hour of overtime at which nearly any plan without it is cheaper. */
  public double overtimePrice() {
    return 1e5 * ceiling / usualHours;
  }

  /** Returns the name of a slot's stage. */
  public String stageName(int slot) {
    return isLimit(slot)
        ? rules.limits().get(slot % stages - ownStages()).name()
        : problem.stages().get(slot % stages).name();
  }

  /** Returns some hours of a slot in its own unit, which for a client's limit is no hour. */
  public double inOwnUnit(int slot, double amount) {
    return isLimit(slot) ? amount / rules.scale(slot % stages - ownStages(), usualHours) : amount;
  }

  /** Names all that a plan must fit. */
  public String capacities() {
    return Names.list(
        Stream.concat(
                Stream.of(
                    "the hours in the table capacity"
                        + (hasFirmLots() ? " beside the lots of the table firm" : "")),
                rules.limits().stream().map(limit -> "the limit " + limit.name()))
            .toList());
  }

  /** Returns the name of a slot's period. */
  public String periodName(int slot) {
    return problem.periods().get(slot / stages);
  }

  /** Returns the hours that some output, by product and period, lacks in each slot. */
  public double[] overtime(double[][] output) {
    double[] load = new double[slots()];
    for (int index = 0; index < items(); index++) {
      Item item = items.get(index);
      for (int slot = 0; slot < load.length; slot++) {
        double made = output[index][slot / stages];
        load[slot] += made > 0 ? item.setupHours(slot) + made * item.hours(slot) : 0;
      }
      if (hasLimits()) {
        addStock(item, output[index], 1, load);
      }
    }
    Arrays.setAll(
        load, slot -> load[slot] > hours[slot] * (1 + ROUNDING) ? load[slot] - hours[slot] : 0);
    return load;
  }

  /** Adds what the stock from some output of a product takes of each slot, times a factor. */
  public void addStock(Item item, double[] output, int factor, double[] load) {
    double[] stock = item.stock(output);
    for (int slot = 0; slot < load.length; slot++) {
      load[slot] += factor * stock[slot / stages] * item.stockHours(slot);
    }
  }

  /**
   * Returns what a slot has beside the firm lots and the stock that no plan avoids. It is below 0
   * if those are too much.
   */
  private double room(int slot) {
    int limit = slot % stages - ownStages();
    int period = slot / stages;
    double most =
        isLimit(slot)
            ? rules.limits().get(limit).most().get(period) * rules.scale(limit, usualHours)
            : problem.stages().get(slot % stages).hours().get(period);
    double room =
        most
            - items.stream()
                .mapToDouble(
                    item ->
                        item.fixedStock(period) * item.stockHours(slot)
                            + (item.firmOutput(period) > 0
                                ? item.setupHours(slot) + item.firmOutput(period) * item.hours(slot)
                                : 0))
                .sum();
    return Math.abs(room) < ROUNDING * most ? 0 : room;
  }

  /** Tells whether any lot is firm. The hours of the slots are then what those lots leave. */
  public boolean hasFirmLots() {
    return !problem.firm().isEmpty();
  }
}
