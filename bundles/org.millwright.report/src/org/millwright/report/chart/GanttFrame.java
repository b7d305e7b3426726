package org.millwright.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;

/** Paints what surrounds the bars of a {@link GanttChart}: its names, its axis and its markers. */
record GanttFrame(GanttChart chart, GanttView view, Palette palette) {
  private static final int DAY = 1440;
  private static final int[] TICKS = {
    1, 5, 10, 15, 30, 60, 120, 240, 360, 720, DAY, 2 * DAY, 7 * DAY
  };
  private static final int LEAST_TICK_GAP = 46;

  void paintGrid(Graphics2D graphics) {
    Rectangle2D plot = view.plot();
    graphics.setStroke(new BasicStroke(1));
    paintAxis(graphics);
    graphics.setFont(ChartStyle.FONT);
    for (int row = 0; row <= chart.rows().size(); row++) {
      if (row == 0
          || row == chart.rows().size()
          || !chart.rows().get(row).group().equals(chart.rows().get(row - 1).group())) {
        graphics.setColor(palette.guide());
        graphics.draw(new Line2D.Double(0, view.top(row), plot.getMaxX(), view.top(row)));
      }
    }
    graphics.setColor(palette.ink());
    for (int row = 0; row < chart.rows().size(); row++) {
      graphics.drawString(
          ChartStyle.shortened(
              chart.rows().get(row).label(), graphics.getFontMetrics(), (int) plot.getX()),
          4,
          (float) (view.top(row) + view.top(row + 1)) / 2 + 4);
    }
  }

  void paintMarkers(Graphics2D graphics) {
    Rectangle2D plot = view.plot();
    graphics.setFont(GanttView.SMALL);
    graphics.setColor(palette.ink());
    graphics.setStroke(
        new BasicStroke(
            1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0));
    double taken = 0;
    for (GanttChart.Marker marker :
        chart.markers().stream()
            .sorted(Comparator.comparingInt(GanttChart.Marker::time))
            .toList()) {
      if (marker.time() >= chart.axis().from() && marker.time() <= chart.axis().to()) {
        double x = view.x(marker.time());
        double width = GanttView.width(marker.label(), GanttView.SMALL);
        double left = Math.max(taken, Math.min(x - width / 2, plot.getMaxX() - width));
        graphics.draw(new Line2D.Double(x, plot.getY() - 3, x, plot.getMaxY()));
        graphics.drawString(marker.label(), (float) left, 14);
        taken = left + width + 6;
      }
    }
    graphics.setStroke(new BasicStroke(1));
  }

  private void paintAxis(Graphics2D graphics) {
    GanttChart.Axis axis = chart.axis();
    Rectangle2D plot = view.plot();
    int step =
        Arrays.stream(TICKS)
            .filter(minutes -> minutes * view.scale() >= LEAST_TICK_GAP)
            .findFirst()
            .orElse(Math.max(1, axis.to() - axis.from()));
    int offset = axis.zero().map(zero -> zero.toSecondOfDay() / 60).orElse(0);
    graphics.setFont(GanttView.SMALL);
    graphics.setColor(palette.faintInk());
    graphics.drawString(
        axis.zero().isPresent()
            ? "day " + (1 + Math.floorDiv(axis.from() + offset, DAY))
            : "minute",
        4,
        (float) plot.getY() - 20);
    for (int time = axis.from() + Math.floorMod(-axis.from() - offset, step);
        time <= axis.to();
        time += step) {
      boolean isMidnight = axis.zero().isPresent() && (time + offset) % DAY == 0;
      String text = isMidnight ? "day " + (1 + (time + offset) / DAY) : axis.text(time);
      double x = view.x(time);
      double half = GanttView.width(text, GanttView.SMALL) / 2;
      graphics.setColor(palette.rule());
      graphics.draw(new Line2D.Double(x, plot.getY(), x, plot.getMaxY()));
      if (x + half <= plot.getMaxX()) {
        graphics.setColor(palette.faintInk());
        graphics.drawString(text, (float) (x - half), (float) plot.getY() - 6);
      }
    }
  }
}
