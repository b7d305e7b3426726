package org.millwright.planning.solver.price;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.millwright.planning.solver.line.Item;
import org.millwright.planning.solver.line.Line;

/**
 * A variable of the master programme: a whole plan for one product, or else the idle time or the
 * overtime of one slot. Loads are in {@link Line#usualHours usual hours}.
 */
final class Column {
  static final int NO_ITEM = -1;

  final int item;
  final double cost;
  final int[] slots;
  final double[] loads;
  final double[] output;
  final boolean[] setups;

  private Column(
      int item, double cost, int[] slots, double[] loads, double[] output, boolean[] setups) {
    this.item = item;
    this.cost = cost;
    this.slots = slots;
    this.loads = loads;
    this.output = output;
    this.setups = setups;
  }

  static Column plan(Line line, int index, double cost, double[] output, boolean[] setups) {
    Item item = line.item(index);
    if (line.hasLimits()) {
      return withStock(line, index, cost, output, setups);
    }
    int count = 0;
    for (boolean isOpen : setups) {
      count += isOpen ? line.stages() : 0;
    }
    int[] slots = new int[count];
    double[] loads = new double[count];
    for (int period = setups.length - 1; period >= 0; period--) {
      for (int stage = 0; setups[period] && stage < line.stages(); stage++) {
        int slot = line.slot(period, stage);
        slots[--count] = slot;
        loads[count] =
            (item.setupHours(slot) + output[period] * item.hours(slot)) / line.usualHours();
      }
    }
    return new Column(index, cost, slots, loads, output, setups);
  }

  /** Stock takes room in periods that have no lot too. */
  private static Column withStock(
      Line line, int index, double cost, double[] output, boolean[] setups) {
    Item item = line.item(index);
    double[] all = new double[line.slots()];
    Arrays.setAll(
        all,
        slot ->
            setups[slot / line.stages()]
                ? item.setupHours(slot) + output[slot / line.stages()] * item.hours(slot)
                : 0);
    line.addStock(item, output, 1, all);
    int[] slots = IntStream.range(0, all.length).filter(slot -> all[slot] > 0).toArray();
    return new Column(
        index,
        cost,
        slots,
        Arrays.stream(slots).mapToDouble(slot -> all[slot] / line.usualHours()).toArray(),
        output,
        setups);
  }

  static Column idle(int slot) {
    return new Column(
        NO_ITEM, 0, new int[] {slot}, new double[] {1}, new double[0], new boolean[0]);
  }

  static Column overtime(int slot) {
    return new Column(
        NO_ITEM, 0, new int[] {slot}, new double[] {-1}, new double[0], new boolean[0]);
  }

  boolean isPlan() {
    return item != NO_ITEM;
  }

  boolean isOvertime() {
    return !isPlan() && loads[0] < 0;
  }

  /** Returns what the column's hours are worth at some prices. */
  double worth(double[] prices) {
    double worth = 0;
    for (int at = 0; at < slots.length; at++) {
      worth += loads[at] * prices[slots[at]];
    }
    return worth;
  }

  /** Counts the periods in which the plan goes against what has been decided. */
  int breaches(Setup[] decided) {
    int count = 0;
    for (int period = 0; period < setups.length; period++) {
      count += decided[period] == Setup.of(!setups[period]) ? 1 : 0;
    }
    return count;
  }
}
