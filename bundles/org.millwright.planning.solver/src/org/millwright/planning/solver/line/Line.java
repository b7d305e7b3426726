package org.millwright.planning.solver.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.millwright.planning.PlanningProblem;

/** The products of a study and the hours that they share. A slot is one stage in one period. */
public final class Line {
  private static final double ROUNDING = 2e-8;

  private final PlanningProblem problem;
  private final List<Item> items;
  private final int stages;
  private final double[] hours;
  private final double ceiling;
  private final double usualHours;

  /** Reduces a study to lot sizing. */
  public Line(PlanningProblem problem) {
    this.problem = problem;
    stages = problem.stages().size();
    items = problem.products().stream().map(product -> new Item(product, stages)).toList();
    hours =
        IntStream.range(0, stages * periods())
            .mapToDouble(slot -> problem.stages().get(slot % stages).hours().get(slot / stages))
            .toArray();
    ceiling = 1 + 1.01 * items.stream().mapToDouble(Item::ceiling).sum();
    double[] open = Arrays.stream(hours).filter(each -> each > 0).sorted().toArray();
    usualHours = open.length == 0 ? 1 : open[open.length / 2];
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
    return problem.stages().get(slot % stages).name();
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
    }
    Arrays.setAll(
        load, slot -> load[slot] > hours[slot] * (1 + ROUNDING) ? load[slot] - hours[slot] : 0);
    return load;
  }
}
