package org.millwright.report.chart;

import java.awt.Graphics2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Points and lines over two numeric axes.
 *
 * @param xLabel what the horizontal axis shows, with its unit
 * @param yLabel what the vertical axis shows, with its unit
 * @param series the data; an earlier series is painted under a later one
 * @param captions words at places in the plot
 */
public record XyChart(String xLabel, String yLabel, List<Series> series, List<Caption> captions)
    implements Chart {
  /** How a series is drawn. */
  public enum Style {
    /** Points joined by a line. */
    CURVE,
    /** A smooth line, whose points are not shown. */
    LINE,
    /** A finer such line, for what explains another. */
    THIN_LINE,
    /** A smooth line against an axis on the right, which the name of its series labels. */
    RIGHT_LINE,
    /** Large points that stand alone. */
    MARKERS,
    /** A faint line to read the data against; it is left out of the legend. */
    GUIDE
  }

  /** A place in the plot. */
  public record Point(double x, double y) {}

  /** Words centred on a place. */
  public record Caption(String text, Point at) {}

  /** Points that belong together. */
  public record Series(String name, Style style, List<Point> points) {
    /** Copies the points. */
    public Series {
      points = List.copyOf(points);
    }

    /** Returns a series with a point for each row. */
    public static <R> Series of(
        String name, Style style, List<R> rows, ToDoubleFunction<R> x, ToDoubleFunction<R> y) {
      return new Series(
          name,
          style,
          rows.stream().map(row -> new Point(x.applyAsDouble(row), y.applyAsDouble(row))).toList());
    }

    /** Returns a series of one marked point. */
    public static Series marker(String name, double x, double y) {
      return new Series(name, Style.MARKERS, List.of(new Point(x, y)));
    }
  }

  /** Copies the lists. */
  public XyChart {
    series = List.copyOf(series);
    captions = List.copyOf(captions);
  }

  @Override
  public int height() {
    return captions.isEmpty() ? 300 : 400;
  }

  @Override
  public void paint(Graphics2D graphics, int width) {
    paint(graphics, width, Palette.LIGHT);
  }

  @Override
  public void paint(Graphics2D graphics, int width, Palette palette) {
    XyPainter.paint(this, graphics, width, height(), palette);
  }

  /**
   * Paints the chart at any size, and returns what gives the x at a distance from its left edge.
   */
  public DoubleUnaryOperator paint(Graphics2D graphics, int width, int height, Palette palette) {
    return XyPainter.paint(this, graphics, width, height, palette);
  }
}
