package org.millwright.diagram;

import java.util.List;
import java.util.Optional;
import org.millwright.model.core.Solution;
import org.millwright.model.core.Study;
import org.millwright.report.chart.GanttChart;

/** A {@link DiagramKind} whose results have a Gantt chart, from which the study can be edited. */
public interface GanttKind extends DiagramKind {
  /**
   * A place in a chart.
   *
   * @param row the name of the machine
   * @param time the minute
   * @param bar the bar that is there, if any
   */
  record Pick(String row, int time, Optional<GanttChart.Bar> bar) {}

  /** Returns a result's chart with what the study now fixes, which may have changed since. */
  GanttChart revise(Study study, GanttChart chart);

  /** Returns the edit that fixes a step on a machine at a time, if it may go there. */
  default Optional<Edit> move(
      Study study, GanttChart chart, GanttChart.Bar bar, String row, int start) {
    return Optional.empty();
  }

  /**
   * Returns what a revised chart shows as a person's own answer, so that its broken rules can be
   * named.
   */
  default Optional<Solution> answer(GanttChart chart) {
    return Optional.empty();
  }

  /** Returns the edits to offer at a place in a chart, in groups. The study may have errors. */
  List<List<Edit>> edits(Study study, GanttChart chart, Pick pick);
}
