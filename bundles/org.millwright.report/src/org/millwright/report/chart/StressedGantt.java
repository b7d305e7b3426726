package org.millwright.report.chart;

import java.awt.Graphics2D;
import java.util.Set;

/** A Gantt chart in which some jobs stand out, and the others recede. */
public record StressedGantt(GanttChart chart, Set<String> jobs) implements Chart {
  /** Copies the names. */
  public StressedGantt {
    jobs = Set.copyOf(jobs);
  }

  @Override
  public int height() {
    return chart.height();
  }

  @Override
  public void paint(Graphics2D graphics, int width) {
    paint(graphics, width, Palette.LIGHT);
  }

  @Override
  public void paint(Graphics2D graphics, int width, Palette palette) {
    new GanttView(chart, width, GanttChart.ROW_HEIGHT).paint(graphics, palette, jobs);
  }
}
