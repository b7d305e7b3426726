package org.millwright.report.chart;

import java.awt.Graphics2D;
import java.util.List;

/**
 * A table of numbers from 0 up, each on a shade that deepens with it.
 *
 * @param rows the name of each row
 * @param columns the name of each column
 * @param values the numbers, row by row; one that is not finite leaves its cell blank
 * @param full the number that has the deepest shade; a cell beyond it has the colour of bad news
 */
public record HeatMap(List<String> rows, List<String> columns, List<Double> values, double full)
    implements Chart {
  static final int ROW_HEIGHT = 24;

  /** Copies the lists. */
  public HeatMap {
    rows = List.copyOf(rows);
    columns = List.copyOf(columns);
    values = List.copyOf(values);
  }

  @Override
  public int height() {
    return (rows.size() + 1) * ROW_HEIGHT;
  }

  @Override
  public void paint(Graphics2D graphics, int width) {
    paint(graphics, width, Palette.LIGHT);
  }

  @Override
  public void paint(Graphics2D graphics, int width, Palette palette) {
    new HeatMapPainter(this, palette).paint(graphics, width);
  }
}
