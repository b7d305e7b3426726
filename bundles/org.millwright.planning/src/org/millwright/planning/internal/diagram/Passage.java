package org.millwright.planning.internal.diagram;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.millwright.planning.model.Treatment;

/**
 * What passes through one stage.
 *
 * @param scrap what is scrapped at once
 * @param reworkScrap what is scrapped after rework
 */
record Passage(double input, double rework, double scrap, double reworkScrap) {
  /** Returns what some input becomes, at the mean shares of some operations. */
  static Passage of(double input, List<Treatment> operations) {
    double rework = input * mean(operations, Treatment::getReworkPercent);
    return new Passage(
        input,
        rework,
        input * mean(operations, Treatment::getScrapPercent),
        rework * mean(operations, Treatment::getReworkScrapPercent));
  }

  /** Returns what goes on without rework. */
  double sound() {
    return Math.max(0, input - rework - scrap);
  }

  double repaired() {
    return rework - reworkScrap;
  }

  double output() {
    return sound() + repaired();
  }

  private static double mean(List<Treatment> operations, ToDoubleFunction<Treatment> percent) {
    return operations.stream().mapToDouble(percent).average().orElse(0) / 100;
  }
}
