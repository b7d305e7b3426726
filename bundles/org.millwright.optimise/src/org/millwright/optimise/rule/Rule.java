package org.millwright.optimise.rule;

/**
 * A constraint or a cost that a plug-in adds to a study. The evaluator applies every rule to every
 * answer. A solver takes a study only if it honours all its rules, and the product's solvers honour
 * those that their kind offers as classes.
 *
 * @param <P> the kind's snapshot
 * @param <D> the kind's decisions
 */
@SuppressWarnings("unused") // The parameters tie a rule to its kind, and its two sorts use them.
public sealed interface Rule<P, D> permits Constraint, CostTerm {
  /** Returns the snake_case name by which results and messages know it. */
  String name();
}
