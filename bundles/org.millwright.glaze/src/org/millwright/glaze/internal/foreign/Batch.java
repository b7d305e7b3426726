package org.millwright.glaze.internal.foreign;

import java.util.List;
import java.util.Map;
import org.millwright.model.problem.Problems;

/**
 * A recipe as another program has it. Its amounts are in any one unit.
 *
 * @param analysis the weight percent of each oxide in the whole, if the file gives that
 */
record Batch(Entry name, List<Line> lines, Map<String, Double> analysis) {
  Batch(Entry name, List<Line> lines) {
    this(name, lines, Map.of());
  }

  /**
   * One material of a recipe.
   *
   * @param otherName what tells the material from others of its name, or empty
   */
  record Line(Entry material, String otherName, double amount, boolean isAddition) {
    /** Reads a line, whose amount must be there and not negative. */
    static Line of(
        Entry material, String otherName, Entry amount, boolean isAddition, Problems problems) {
      double number = amount.number(problems).orElse(0);
      if (amount.isEmpty() || number < 0) {
        problems.error(
            amount.place(),
            "The amount of " + material.text() + " is " + (number < 0 ? "negative." : "missing."),
            "Enter how much of it the recipe takes.");
      }
      return new Line(material, otherName, Math.max(0, number), isAddition);
    }
  }
}
