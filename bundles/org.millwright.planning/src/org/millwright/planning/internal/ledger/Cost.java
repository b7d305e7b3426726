package org.millwright.planning.internal.ledger;

import java.util.function.ToDoubleFunction;
import org.millwright.report.Field;

/** The terms of the objective. */
public enum Cost {
  RAW("raw_cost", "Raw material", entry -> entry.rawInput() * entry.product().prices().raw()),
  ENERGY(
      "energy_cost",
      "Energy",
      entry ->
          entry.flows().stream()
              .mapToDouble(flow -> flow.energyCost() - flow.reworkEnergyCost())
              .sum()),
  REWORK(
      "rework_energy_cost",
      "Energy for rework",
      entry -> entry.flows().stream().mapToDouble(Flow::reworkEnergyCost).sum()),
  HOLDING(
      "holding_cost",
      "Holding stock",
      entry -> Math.max(0, entry.stock()) * entry.product().prices().holding()),
  SETUP("setup_cost", "Setups", entry -> entry.isMade() ? entry.product().prices().setup() : 0),
  SHORTAGE(
      "shortage_cost",
      "Lost demand",
      entry -> entry.lost() * entry.product().prices().shortage().orElse(0));

  private final String figure;
  private final String label;
  private final ToDoubleFunction<Entry> amount;

  Cost(String figure, String label, ToDoubleFunction<Entry> amount) {
    this.figure = figure;
    this.label = label;
    this.amount = amount;
  }

  /** Returns the term's heading in a result. */
  public Field field() {
    return Field.of(figure, label, "", 0).money();
  }

  /** Returns what the term comes to. */
  public double of(Ledger ledger) {
    return ledger.entries().stream().mapToDouble(amount).sum();
  }
}
