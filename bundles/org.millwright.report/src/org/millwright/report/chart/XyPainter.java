package org.millwright.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.millwright.report.chart.XyChart.Series;
import org.millwright.report.chart.XyChart.Style;

/** Paints an {@link XyChart} with JFreeChart. */
final class XyPainter {
  /** Keeps a caption at the right edge of a narrow chart whole. */
  private static final double CAPTION_ROOM = 30;

  private static final int NARROW = 500;

  private XyPainter() {}

  static void paint(XyChart chart, Graphics2D graphics, int width, Palette palette) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    int coloured = 0;
    for (Series series : chart.series()) {
      XYSeries points = new XYSeries(series.name(), false);
      series.points().forEach(point -> points.add(point.x(), point.y()));
      style(renderer, data.getSeriesCount(), series.style(), coloured, palette);
      data.addSeries(points);
      coloured += series.style() == Style.GUIDE ? 0 : 1;
    }
    NumberAxis across = ChartStyle.numberAxis(chart.xLabel(), palette);
    across.setAutoRangeIncludesZero(false);
    if (!chart.captions().isEmpty()) {
      across.setUpperMargin(Math.max(across.getUpperMargin(), CAPTION_ROOM / width));
    }
    if (width < NARROW) {
      across.setTickLabelInsets(new RectangleInsets(8, 2, 8, 2));
    }
    if (chart.series().stream()
        .flatMap(series -> series.points().stream())
        .allMatch(point -> point.x() % 1 == 0)) {
      across.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    }
    NumberAxis up = ChartStyle.numberAxis(chart.yLabel(), palette);
    // A margin below zero keeps a marker on the axis whole.
    up.setAutoRangeStickyZero(false);
    XYPlot plot = new XYPlot(data, across, up, renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(palette.rule());
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setAxisOffset(new RectangleInsets(4, 4, 4, 4));
    for (XyChart.Caption caption : chart.captions()) {
      XYTextAnnotation words =
          new XYTextAnnotation(caption.text(), caption.at().x(), caption.at().y());
      words.setFont(ChartStyle.FONT);
      words.setPaint(palette.faintInk());
      plot.addAnnotation(words);
    }
    ChartStyle.draw(plot, graphics, width, chart.height(), palette);
  }

  private static void style(
      XYLineAndShapeRenderer renderer, int index, Style style, int colour, Palette palette) {
    boolean isGuide = style == Style.GUIDE;
    renderer.setSeriesPaint(index, isGuide ? palette.guide() : palette.colour(colour));
    renderer.setSeriesStroke(index, new BasicStroke(isGuide ? 1 : 2));
    renderer.setSeriesOutlineStroke(index, new BasicStroke(2));
    renderer.setSeriesVisibleInLegend(index, !isGuide);
    renderer.setSeriesShapesVisible(index, !isGuide);
    renderer.setSeriesLinesVisible(index, style != Style.MARKERS);
    renderer.setSeriesShapesFilled(index, style == Style.CURVE);
    renderer.setSeriesShape(index, style == Style.MARKERS ? marker(colour) : circle(2.5));
  }

  /** Open shapes of different sizes stay visible when they coincide, and in black and white. */
  private static Shape marker(int index) {
    return switch (index % 3) {
      case 0 -> circle(9);
      case 1 -> new Polygon(new int[] {0, 6, 0, -6}, new int[] {-6, 0, 6, 0}, 4);
      default -> new Rectangle2D.Double(-5, -5, 10, 10);
    };
  }

  private static Shape circle(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }
}
