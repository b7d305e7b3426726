package org.millwright.report.chart;

import java.awt.Graphics2D;
import java.util.List;

/**
 * Groups of bars that compare a few series, category by category.
 *
 * @param valueLabel what the bars measure, with its unit
 * @param categories the name of each group
 * @param series a value for each category
 */
public record BarChart(String valueLabel, List<String> categories, List<Bars> series)
    implements Chart {
  /** The bars of one colour. */
  public record Bars(String name, List<Double> values) {
    /** Copies the values. */
    public Bars {
      values = List.copyOf(values);
    }
  }

  /** Copies the lists. */
  public BarChart {
    categories = List.copyOf(categories);
    series = List.copyOf(series);
  }

  @Override
  public int height() {
    return 280;
  }

  @Override
  public void paint(Graphics2D graphics, int width) {
    paint(graphics, width, Palette.LIGHT);
  }

  @Override
  public void paint(Graphics2D graphics, int width, Palette palette) {
    BarPainter.paint(this, graphics, width, palette);
  }
}
