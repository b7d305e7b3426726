package org.millwright.planning.solver.price;

import java.util.ArrayList;
import java.util.List;
import org.millwright.planning.solver.line.Line;
import org.millwright.planning.solver.line.Lots;

/** A solution of the master programme: some plans for each product, with weights. */
final class Blend {
  /** A weight below this is rounding. */
  static final double DUST = 1e-9;

  /** A setup that only a share of a product's plans has. */
  record Split(int item, int period, double share) {}

  private record Part(Column plan, double weight) {}

  private final Line line;
  private final List<List<Part>> parts;
  private double cost;

  Blend(Line line) {
    this.line = line;
    parts = new ArrayList<>();
    for (int item = 0; item < line.items(); item++) {
      parts.add(new ArrayList<>(2));
    }
  }

  void add(Column column, double weight) {
    if (column.isPlan() && weight > DUST) {
      parts.get(column.item).add(new Part(column, weight));
      cost += weight * column.cost;
    }
  }

  List<Split> splits() {
    List<Split> splits = new ArrayList<>();
    for (int item = 0; item < parts.size(); item++) {
      List<Part> plans = parts.get(item);
      for (int period = 0; plans.size() > 1 && period < line.periods(); period++) {
        double with = 0;
        double without = 0;
        for (Part part : plans) {
          if (part.plan().setups[period]) {
            with += part.weight();
          } else {
            without += part.weight();
          }
        }
        if (with > 0 && without > 0) {
          splits.add(new Split(item, period, with / (with + without)));
        }
      }
    }
    return splits;
  }

  /** Returns what the blend would cost, overtime aside, if each of its splits were paid in full. */
  double roundedCost(List<Split> splits) {
    double rounded = cost;
    for (Split split : splits) {
      rounded += (1 - split.share()) * line.item(split.item()).setupCost();
    }
    return rounded;
  }

  /** Returns the weighted output, with a setup wherever anything is made. */
  Lots lots() {
    double[][] output = new double[line.items()][line.periods()];
    for (int item = 0; item < parts.size(); item++) {
      double whole = parts.get(item).stream().mapToDouble(Part::weight).sum();
      for (Part part : parts.get(item)) {
        for (int period = 0; period < line.periods(); period++) {
          output[item][period] += part.weight() / whole * part.plan().output[period];
        }
      }
    }
    return new Lots(line, output);
  }
}
