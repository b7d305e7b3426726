package org.millwright.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** A cost to minimise, over variables and rows that are known by their places. */
public final class Programme {
  /** A variable. Its guess is NaN if there is none. */
  record Variable(double low, double high, boolean isWhole, double guess) {}

  /** A row, less its constant. */
  record Row(int[] variables, double[] weights, double low, double high) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Sum cost = new Sum();

  /** Adds a variable with its cost and its range. */
  public int variable(double price, double low, double high) {
    return add(price, new Variable(low, high, false, Double.NaN));
  }

  /** Adds a whole number from 0 up, with its value in an answer to start from, or NaN. */
  public int whole(double price, double high, double guess) {
    return add(price, new Variable(0, high, true, guess));
  }

  /** Adds to the cost. */
  public void charge(double price, Sum sum) {
    cost.plus(price, sum);
  }

  /** Adds a row, and returns its place. */
  public int between(double low, Sum sum, double high) {
    SortedMap<Integer, Double> terms = sum.terms();
    rows.add(
        new Row(
            terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
            terms.values().stream().mapToDouble(Double::doubleValue).toArray(),
            low - sum.constant(),
            high - sum.constant()));
    return rows.size() - 1;
  }

  /** Adds a row with an upper side, unless it has no variables and holds. */
  public void atMost(Sum sum, double high) {
    if (!sum.isConstant() || sum.constant() > high) {
      between(Double.NEGATIVE_INFINITY, sum, high);
    }
  }

  /** Adds a row with a lower side, unless it has no variables and holds. */
  public void atLeast(Sum sum, double low) {
    if (!sum.isConstant() || sum.constant() < low) {
      between(low, sum, Double.POSITIVE_INFINITY);
    }
  }

  /** Counts the variables that are whole numbers. */
  public int wholes() {
    return (int) variables.stream().filter(Variable::isWhole).count();
  }

  List<Variable> variables() {
    return variables;
  }

  List<Row> rows() {
    return rows;
  }

  double[] prices() {
    double[] prices = new double[variables.size()];
    cost.terms().forEach((variable, price) -> prices[variable] = price);
    return prices;
  }

  double fixedCost() {
    return cost.constant();
  }

  private int add(double price, Variable variable) {
    cost.plus(price, variables.size());
    variables.add(variable);
    return variables.size() - 1;
  }
}
