package org.millwright.diagram;

import org.millwright.model.core.Study;
import org.millwright.report.chart.GanttChart;

/**
 * Adds to the pictures of another plug-in's kind: the {@code org.millwright.diagram.decorators}
 * extension point. No method may change the study, whose cells may be missing or wrong.
 */
public interface Decorator {
  /** Adds to a diagram that its kind has described. */
  default void decorate(Study study, DiagramBuilder diagram) {}

  /** Returns a Gantt chart with what is to be added, such as tags or markers. */
  default GanttChart decorate(Study study, GanttChart chart) {
    return chart;
  }
}
