package org.millwright.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.DefaultCategoryDataset;

/** Paints a {@link BarChart} with JFreeChart. */
final class BarPainter {
  private static final int MOST_LEVEL_LABELS = 10;
  private static final int LETTER_WIDTH = 9;

  private BarPainter() {}

  static void paint(BarChart chart, Graphics2D graphics, int width, Palette palette) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    BarRenderer renderer = new BarRenderer();
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0.05);
    renderer.setMaximumBarWidth(0.04);
    for (BarChart.Bars bars : chart.series()) {
      renderer.setSeriesPaint(data.getRowCount(), palette.colour(data.getRowCount()));
      for (int category = 0; category < chart.categories().size(); category++) {
        data.addValue(bars.values().get(category), bars.name(), chart.categories().get(category));
      }
    }
    CategoryAxis names = new CategoryAxis();
    ChartStyle.style(names, palette);
    names.setTickLabelInsets(RectangleInsets.ZERO_INSETS);
    names.setMaximumCategoryLabelWidthRatio(1.4f);
    int longest = chart.categories().stream().mapToInt(String::length).max().orElse(0);
    if (chart.categories().size() > MOST_LEVEL_LABELS
        && chart.categories().size() * (longest + 1) * LETTER_WIDTH > width) {
      names.setCategoryLabelPositions(CategoryLabelPositions.UP_45);
    }
    CategoryPlot plot =
        new CategoryPlot(data, names, ChartStyle.numberAxis(chart.valueLabel(), palette), renderer);
    plot.setRangeGridlinePaint(palette.rule());
    plot.setRangeGridlineStroke(new BasicStroke(1));
    ChartStyle.draw(plot, graphics, width, chart.height(), palette);
  }
}
