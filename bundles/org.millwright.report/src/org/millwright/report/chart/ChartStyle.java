package org.millwright.report.chart;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** The one look of all charts. */
final class ChartStyle {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private ChartStyle() {}

  static NumberAxis numberAxis(String label, Palette palette) {
    NumberAxis axis = new NumberAxis(label);
    axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
    symbols.setGroupingSeparator(' ');
    axis.setNumberFormatOverride(new DecimalFormat("#,##0.########", symbols));
    style(axis, palette);
    return axis;
  }

  static void style(Axis axis, Palette palette) {
    axis.setLabelFont(FONT);
    axis.setLabelPaint(palette.ink());
    axis.setTickLabelFont(FONT);
    axis.setTickLabelPaint(palette.faintInk());
    axis.setAxisLinePaint(palette.faintInk());
    axis.setTickMarksVisible(false);
    axis.setTickLabelInsets(new RectangleInsets(8, 8, 8, 8));
  }

  /** Returns the area of the data. */
  static Rectangle2D draw(Plot plot, Graphics2D graphics, int width, int height, Palette palette) {
    plot.setBackgroundPaint(palette.paper());
    plot.setOutlineVisible(false);
    boolean needsLegend = plot.getLegendItems().getItemCount() > 1;
    JFreeChart chart = new JFreeChart(null, FONT, plot, needsLegend);
    chart.setBackgroundPaint(palette.paper());
    if (needsLegend) {
      LegendTitle legend = chart.getLegend();
      legend.setPosition(RectangleEdge.TOP);
      legend.setBackgroundPaint(palette.paper());
      legend.setItemFont(FONT);
      legend.setItemPaint(palette.ink());
      legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 16));
    }
    ChartRenderingInfo drawn = new ChartRenderingInfo(null);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), drawn);
    return drawn.getPlotInfo().getDataArea();
  }

  static String shortened(String text, FontMetrics metrics, int width) {
    if (metrics.stringWidth(text) <= width) {
      return text;
    }
    int end = text.length();
    while (end > 0 && metrics.stringWidth(text.substring(0, end) + "…") > width) {
      end = text.offsetByCodePoints(end, -1);
    }
    return text.substring(0, end) + "…";
  }
}
