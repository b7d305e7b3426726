package org.millwright.optimise.rule;

import java.util.List;
import org.millwright.optimise.kind.Evaluation;

/** A rule that an answer must obey to be feasible. */
public non-sealed interface Constraint<P, D> extends Rule<P, D> {
  /** Returns a check for each element that the rule concerns. Any thread may call it. */
  List<Evaluation.Check> check(P problem, D decisions);
}
