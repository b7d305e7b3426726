package org.millwright.report.chart;

import java.awt.Graphics2D;

/** A picture in a report. Describing one loads no graphics; only painting does. */
public interface Chart {
  /** Returns the height that the chart needs, in pixels. */
  int height();

  /** Paints the chart from the origin, to this width and its own {@link #height}. */
  void paint(Graphics2D graphics, int width);

  /** Paints the chart in a palette. One that knows only the colours of paper brings its paper. */
  default void paint(Graphics2D graphics, int width, Palette palette) {
    graphics.setColor(Palette.LIGHT.paper());
    graphics.fillRect(0, 0, width, height());
    paint(graphics, width);
  }
}
