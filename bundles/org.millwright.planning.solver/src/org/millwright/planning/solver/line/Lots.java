package org.millwright.planning.solver.line;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.millwright.model.value.Names;
import org.millwright.planning.ProductionPlan;

/** The output of each product in each period, which may need overtime. It never changes. */
public final class Lots {
  private final Line line;
  private final double[][] output;
  private final double[] overtime;
  private final double cost;

  /** Takes over an array by product and period, and costs it. */
  public Lots(Line line, double[][] output) {
    this.line = line;
    this.output = output;
    overtime = line.overtime(output);
    cost =
        IntStream.range(0, line.items())
                .mapToDouble(item -> line.item(item).cost(output[item]))
                .sum()
            + line.overtimePrice() * Arrays.stream(overtime).sum();
  }

  /**
   * Makes each period's demand in that period, or in the last one before it whose lot is not firm.
   */
  public static Lots chasingDemand(Line line) {
    double[][] output = new double[line.items()][line.periods()];
    for (int item = 0; item < line.items(); item++) {
      Arrays.setAll(output[item], line.item(item)::demand);
      output[item][0] += line.item(item).owed();
      for (int period = line.periods() - 1; period >= 0; period--) {
        if (line.item(item).isFirm(period)) {
          output[item][Math.max(0, period - 1)] += output[item][period];
          output[item][period] = 0;
        }
      }
    }
    return new Lots(line, output);
  }

  /** Takes a plan's raw input wherever the lot is not firm. The lots may fall short. */
  public static Lots of(Line line, ProductionPlan plan) {
    double[][] output = new double[line.items()][line.periods()];
    for (int index = 0; index < line.items(); index++) {
      Item item = line.item(index);
      List<Double> rawInput = plan.rawInput().get(index);
      Arrays.setAll(
          output[index],
          period ->
              item.isFirm(period) ? 0 : Math.max(0, rawInput.get(period)) * item.yieldIn(period));
    }
    return new Lots(line, output);
  }

  /** Returns the cost, with any overtime at its forbidding price. */
  public double cost() {
    return cost;
  }

  /** Tells whether the lots obey every rule. */
  public boolean fit() {
    return Double.isFinite(cost) && Arrays.stream(overtime).allMatch(hours -> hours == 0);
  }

  /** Tells whether a product is made in a period. */
  public boolean makes(int item, int period) {
    return output[item][period] > 0;
  }

  /** Says where hours are lacking, the worst first. */
  public String describeOvertime() {
    return Names.list(
        IntStream.range(0, overtime.length)
            .filter(slot -> overtime[slot] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(slot -> -overtime[slot]))
            .map(
                slot ->
                    Shortfall.roundedUp(line.inOwnUnit(slot, overtime[slot]))
                        + (line.isLimit(slot) ? " more of " : " h more at ")
                        + line.stageName(slot)
                        + " in "
                        + line.periodName(slot))
            .toList());
  }

  /** Returns the raw input by product and period. */
  public double[][] rawInput() {
    return IntStream.range(0, line.items())
        .mapToObj(
            item ->
                IntStream.range(0, line.periods())
                    .mapToDouble(period -> line.item(item).rawInput(period, output[item][period]))
                    .toArray())
        .toArray(double[][]::new);
  }
}
