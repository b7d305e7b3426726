package org.millwright.optimise.rule;

/** A cost that counts in the objective, and has a line of its own in every result. */
public non-sealed interface CostTerm<P, D> extends Rule<P, D> {
  /** Returns its name for people. */
  String label();

  /** Returns what it comes to, in the objective's unit. Any thread may call it. */
  double cost(P problem, D decisions);
}
