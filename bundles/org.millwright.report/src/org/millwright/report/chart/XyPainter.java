package org.millwright.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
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

  static DoubleUnaryOperator paint(
      XyChart chart, Graphics2D graphics, int width, int height, Palette palette) {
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
    // Fine lines lie close together, and need all the height there is.
    up.setAutoRangeIncludesZero(
        chart.series().stream().noneMatch(series -> series.style() == Style.THIN_LINE));
    XYPlot plot = new XYPlot(null, across, up, null);
    addSeries(chart, plot, palette);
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
    Rectangle2D area = ChartStyle.draw(plot, graphics, width, height, palette);
    return left -> across.java2DToValue(left, area, RectangleEdge.BOTTOM);
  }

  private static void addSeries(XyChart chart, XYPlot plot, Palette palette) {
    int coloured = 0;
    for (Series series : chart.series()) {
      int axis = series.style() == Style.RIGHT_LINE ? 1 : 0;
      if (plot.getDataset(axis) == null) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        plot.setDataset(axis, new XYSeriesCollection());
        plot.setRenderer(axis, renderer);
      }
      if (axis == 1) {
        plot.setRangeAxis(axis, ChartStyle.numberAxis(series.name(), palette));
        plot.mapDatasetToRangeAxis(axis, axis);
      }
      XYSeries points = new XYSeries(series.name(), false);
      series.points().forEach(point -> points.add(point.x(), point.y(), false));
      XYSeriesCollection data = (XYSeriesCollection) plot.getDataset(axis);
      style(
          (XYLineAndShapeRenderer) plot.getRenderer(axis),
          data.getSeriesCount(),
          series.style(),
          coloured,
          palette);
      data.addSeries(points);
      coloured += series.style() == Style.GUIDE ? 0 : 1;
    }
  }

  private static void style(
      XYLineAndShapeRenderer renderer, int index, Style style, int colour, Palette palette) {
    boolean isGuide = style == Style.GUIDE;
    renderer.setSeriesPaint(index, isGuide ? palette.guide() : palette.colour(colour));
    renderer.setSeriesStroke(
        index,
        new BasicStroke(isGuide || style == Style.THIN_LINE ? 1 : style == Style.LINE ? 3 : 2));
    renderer.setSeriesOutlineStroke(index, new BasicStroke(2));
    renderer.setSeriesVisibleInLegend(index, !isGuide);
    renderer.setSeriesShapesVisible(index, style == Style.CURVE || style == Style.MARKERS);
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
