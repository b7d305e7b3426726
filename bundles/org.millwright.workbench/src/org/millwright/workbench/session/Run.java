package org.millwright.workbench.session;

import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.report.Report;

/**
 * A result that is kept while its study is open.
 *
 * @param number its place among the runs, from 1
 * @param method the solver, or what else gave it
 * @param report everything to show
 * @param hasDecisions whether it is one answer, and not a series or a failure to find any
 * @param revision the state of the study that it answers
 */
public record Run(
    int number, String method, Report report, boolean hasDecisions, History.Revision revision) {
  /** Returns its short name. */
  public String name() {
    return "Run " + number;
  }

  /** Returns the first of a kind's tables of decisions that the run has. */
  public TableSchema decisions(StudySchema solution) {
    return solution.tables().stream()
        .filter(table -> report().table(table.name()).isPresent())
        .findFirst()
        .orElse(solution.tables().get(0));
  }
}
