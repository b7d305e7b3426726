package org.millwright.planning.solver.price;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.millwright.planning.solver.line.Line;

/**
 * The revised simplex method with generalised upper bounds (Dantzig and Van Slyke, 1967). Each
 * product's plans have weights that add up to 1. One of them is its key, and the others are
 * measured from that, so the inverse has a row for each slot however many products there are.
 *
 * <p>ojAlgo cannot add a column to a solved programme, which the search does millions of times.
 */
final class Basis {
  private static final double LEAST_PIVOT = 1e-9;
  private static final double SLACK = 1e-11;

  private final ToDoubleFunction<Column> cost;
  private final Column[] keys;
  private final Column[] members;
  private final double[] values;
  private final double[] prices;

  /** By slot, and then by member. */
  private final double[][] inverse;

  /** How fast each member falls as the entering column rises. */
  private final double[] rates;

  private final double[] keyRates;
  private final double[] keyWeights;

  Basis(Line line, ToDoubleFunction<Column> cost) {

    this.cost = cost;
    keys = new Column[line.items()];
    members = new Column[line.slots()];
    values = new double[line.slots()];
    prices = new double[line.slots()];
    rates = new double[line.slots()];
    inverse = new double[line.slots()][line.slots()];
    keyRates = new double[line.items()];
    keyWeights = new double[line.items()];
  }

  /** Starts from one plan for each product, with overtime where they do not fit. */
  void restart(IntFunction<Column> plans, IntToDoubleFunction hours) {
    Arrays.setAll(keys, plans);
    Arrays.setAll(values, hours);
    for (Column key : keys) {
      for (int at = 0; at < key.slots.length; at++) {
        values[key.slots[at]] -= key.loads[at];
      }
    }
    for (int slot = 0; slot < members.length; slot++) {
      members[slot] = values[slot] < 0 ? Column.overtime(slot) : Column.idle(slot);
      Arrays.fill(inverse[slot], 0);
      inverse[slot][slot] = members[slot].loads[0];
      values[slot] = Math.abs(values[slot]);
    }
  }

  /** Works the prices out anew, as is needed when the costs have changed. */
  void reprice() {
    Arrays.fill(prices, 0);
    for (int place = 0; place < members.length; place++) {
      Column member = members[place];
      double extra =
          cost.applyAsDouble(member)
              - (member.isPlan() ? cost.applyAsDouble(keys[member.item]) : 0);
      for (int slot = 0; extra != 0 && slot < prices.length; slot++) {
        prices[slot] -= extra * inverse[slot][place];
      }
    }
  }

  /** Returns the price of a slot's hours, which may be negative short of the optimum. */
  double price(int slot) {
    return prices[slot];
  }

  Column key(int item) {
    return keys[item];
  }

  /** Returns a column's cost with its hours priced in. */
  double pricedCost(Column column) {
    return cost.applyAsDouble(column) + column.worth(prices);
  }

  /** Hands over each column of the basis with its value. */
  void forEach(ObjDoubleConsumer<Column> action) {
    Arrays.fill(keyWeights, 1);
    for (int place = 0; place < members.length; place++) {
      action.accept(members[place], values[place]);
      if (members[place].isPlan()) {
        keyWeights[members[place].item] -= values[place];
      }
    }
    for (Column key : keys) {
      action.accept(key, keyWeights[key.item]);
    }
  }

  /** Brings a column in if it lowers the cost by more than rounding, and tells whether it did. */
  boolean enter(Column column, double rounding) {
    double reduced = pricedCost(column) - (column.isPlan() ? pricedCost(keys[column.item]) : 0);
    if (reduced >= -rounding) {
      return false;
    }
    measure(column);
    int leaving = leaving(column);
    if (leaving < 0) {
      return false;
    }
    if (leaving >= members.length) {
      int item = leaving - members.length;
      leaving = demoteKey(item);
      if (leaving < 0) {
        move(1);
        keys[item] = column;
        return true;
      }
    }
    pivot(column, leaving, reduced);
    return true;
  }

  private void measure(Column column) {
    Arrays.fill(rates, 0);
    addRates(column, 1);
    if (column.isPlan()) {
      addRates(keys[column.item], -1);
    }
    for (Column member : members) {
      if (member.isPlan()) {
        keyRates[member.item] = 0;
        keyWeights[member.item] = 1;
      }
    }
    if (column.isPlan()) {
      keyRates[column.item] = 1;
      keyWeights[column.item] = 1;
    }
    for (int place = 0; place < members.length; place++) {
      if (members[place].isPlan()) {
        keyRates[members[place].item] -= rates[place];
        keyWeights[members[place].item] -= values[place];
      }
    }
  }

  private void addRates(Column column, double sign) {
    for (int at = 0; at < column.slots.length; at++) {
      int slot = column.slots[at];
      if (members[slot].isPlan() || members[slot].slots[0] != slot) {
        addTo(rates, sign * column.loads[at], inverse[slot]);
      } else {
        // Most slots keep their own idle time, and so a unit vector.
        rates[slot] += sign * column.loads[at] * members[slot].loads[0];
      }
    }
  }

  /**
   * Returns the place of the member that reaches 0 first, or a product counted on from the last
   * place if that is its key. A little slack lets the larger pivot win a near tie.
   */
  private int leaving(Column column) {
    int first = -1;
    double soonest = Double.POSITIVE_INFINITY;
    for (int place = 0; place <= members.length; place++) {
      if (place < members.length && step(values[place], rates[place]) < soonest) {
        soonest = step(values[place], rates[place]);
        first = place;
      }
      int item = place < members.length ? members[place].item : column.item;
      if (item != Column.NO_ITEM && step(keyWeights[item], keyRates[item]) < soonest) {
        soonest = step(keyWeights[item], keyRates[item]);
        first = members.length + item;
      }
    }
    return first;
  }

  private static double step(double value, double rate) {
    return rate > LEAST_PIVOT ? (Math.max(0, value) + SLACK) / rate : Double.POSITIVE_INFINITY;
  }

  /**
   * Swaps a product's key with another of its plans, and returns that place, or -1 if it has none.
   */
  private int demoteKey(int item) {
    int swapped = -1;
    for (int place = 0; place < members.length; place++) {
      if (members[place].item == item) {
        for (double[] column : inverse) {
          if (swapped < 0) {
            column[place] = -column[place];
          } else {
            column[swapped] -= column[place];
          }
        }
        swapped = swapped < 0 ? place : swapped;
      }
    }
    if (swapped >= 0) {
      Column key = keys[item];
      keys[item] = members[swapped];
      members[swapped] = key;
      values[swapped] = keyWeights[item];
      rates[swapped] = keyRates[item];
    }
    return swapped;
  }

  private void pivot(Column column, int place, double reduced) {
    double step = Math.max(0, values[place]) / rates[place];
    move(step);
    values[place] = step;
    members[place] = column;
    for (int slot = 0; slot < inverse.length; slot++) {
      double factor = inverse[slot][place] / rates[place];
      if (factor != 0) {
        addTo(inverse[slot], -factor, rates);
        inverse[slot][place] = factor;
        prices[slot] -= reduced * factor;
      }
    }
    if (!column.isPlan()) {
      bringHome(place);
    }
  }

  /** Keeps idle time and overtime in the place of their slot, with an exact unit vector. */
  private void bringHome(int place) {
    Column column = members[place];
    int home = column.slots[0];
    members[place] = members[home];
    members[home] = column;
    swap(values, place, home);
    for (double[] each : inverse) {
      swap(each, place, home);
    }
    Arrays.fill(inverse[home], 0);
    inverse[home][home] = column.loads[0];
    prices[home] = -cost.applyAsDouble(column) * column.loads[0];
  }

  private void move(double step) {
    addTo(values, -step, rates);
  }

  private static void addTo(double[] sum, double factor, double[] vector) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += factor * vector[at];
    }
  }

  private static void swap(double[] numbers, int one, int other) {
    double kept = numbers[one];
    numbers[one] = numbers[other];
    numbers[other] = kept;
  }
}
