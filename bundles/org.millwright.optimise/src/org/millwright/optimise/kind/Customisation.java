package org.millwright.optimise.kind;

import java.util.List;
import org.millwright.model.core.Study;
import org.millwright.model.problem.Problems;
import org.millwright.optimise.rule.Rule;
import org.millwright.report.ReportBuilder;

/**
 * Fits an existing kind to a client: the {@code org.millwright.optimise.customisations} extension
 * point. No method may change the study.
 *
 * @param <P> the kind's snapshot
 * @param <D> the kind's decisions
 */
public interface Customisation<P, D> {
  /** Returns the snapshot's type, which must be the kind's. */
  Class<P> problemType();

  /** Adds problems after the kind's own. Cells may be missing or out of range. */
  default void validate(Study study, Problems problems) {}

  /**
   * Returns the snapshot of a valid study with further constraints. Solvers and the evaluator see
   * only this.
   */
  default P adapt(Study study, P problem) {
    return problem;
  }

  /**
   * Returns the client's own constraints and costs, for the snapshot that all plug-ins have
   * adapted.
   */
  default List<Rule<P, D>> rules(Study study, P problem) {
    return List.of();
  }

  /** Adds figures and sections after the kind's own. The study is as it was when the run began. */
  default void describe(Study study, P problem, D decisions, ReportBuilder report) {}
}
