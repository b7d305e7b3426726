package org.millwright.report.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** A {@link GanttChart} at one size: where each thing is, and what is at a point. */
public final class GanttView {
  static final int TOP = 36;
  static final int LEGEND = 26;

  /** The height of all but the rows. */
  public static final int MARGINS = TOP + LEGEND;

  static final Font SMALL = ChartStyle.FONT.deriveFont(10f);

  private static final int WIDEST_NAME = 130;
  private static final int RIGHT = 8;
  private static final FontRenderContext SCALABLE = new FontRenderContext(null, true, true);

  private final GanttChart chart;
  private final int left;
  private final int right;
  private final int rowHeight;

  /** Lays a chart out across a width. */
  public GanttView(GanttChart chart, int width, int rowHeight) {
    this.chart = chart;
    this.rowHeight = rowHeight;
    left =
        14
            + (int)
                Math.min(
                    WIDEST_NAME,
                    chart.rows().stream()
                        .mapToDouble(row -> width(row.label(), ChartStyle.FONT))
                        .max()
                        .orElse(0));
    right = Math.max(left + 1, width - RIGHT);
  }

  /** Returns the height of the whole picture. */
  public int height() {
    return MARGINS + chart.rows().size() * rowHeight;
  }

  /** Returns the time at a distance from the left. */
  public double timeAt(double x) {
    return chart.axis().from() + (x - left) / scale();
  }

  /** Finds the row at a point among the bars. */
  public OptionalInt rowAt(Point2D point) {
    return plot().contains(point)
        ? OptionalInt.of((int) (point.getY() - TOP) / rowHeight)
        : OptionalInt.empty();
  }

  /** Finds the topmost bar at a point; waiting counts as the step that it is part of. */
  public Optional<GanttChart.Bar> barAt(Point2D point) {
    int row = rowAt(point).orElse(-1);
    double time = timeAt(point.getX());
    return chart.bars().stream()
        .filter(
            bar ->
                bar.row() == row
                    && bar.from() <= time
                    && time < bar.to()
                    && bar.style() != GanttChart.Style.WAITING)
        .reduce((under, over) -> over);
  }

  /** Paints the chart from the origin. If any jobs are named, the others recede. */
  public void paint(Graphics2D graphics, Palette palette, Set<String> stressed) {
    new GanttPainter(chart, this, palette, stressed).paint(graphics);
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, SCALABLE).getWidth();
  }

  Rectangle2D plot() {
    return new Rectangle2D.Double(
        left, TOP, right - left, chart.rows().size() * (double) rowHeight);
  }

  /** Returns the pixels of a minute. */
  double scale() {
    return (right - left) / Math.max(1.0, chart.axis().to() - chart.axis().from());
  }

  double x(int time) {
    return left + (time - chart.axis().from()) * scale();
  }

  double top(int row) {
    return TOP + row * (double) rowHeight;
  }

  /** Returns where a bar is, or would be. */
  public Rectangle2D box(GanttChart.Bar bar) {
    double inset =
        rowHeight
            * (bar.style() == GanttChart.Style.SETUP
                ? 0.42
                : bar.style() == GanttChart.Style.MAINTENANCE ? 0.1 : 0.18);
    return new Rectangle2D.Double(
        x(bar.from()),
        top(bar.row()) + inset,
        (bar.to() - bar.from()) * scale(),
        rowHeight - 2 * inset);
  }
}
