package org.millwright.report.chart;

import java.awt.Graphics2D;
import java.util.List;

/**
 * Lengths drawn to one scale, each divided into the parts that are used and lost.
 *
 * @param fullLength the length that fills the width
 * @param strips the strips, from the top down
 */
public record StripChart(double fullLength, List<Strip> strips) implements Chart {
  static final int ROW_HEIGHT = 42;

  /** A run of equal parts, end to end. */
  public record Parts(double length, long count, boolean isLost) {}

  /** One strip, with a name on its left and a remark on its right. */
  public record Strip(String name, String remark, List<Parts> parts) {
    /** Copies the parts. */
    public Strip {
      parts = List.copyOf(parts);
    }
  }

  /** Copies the strips. */
  public StripChart {
    strips = List.copyOf(strips);
  }

  @Override
  public int height() {
    return strips.size() * ROW_HEIGHT;
  }

  @Override
  public void paint(Graphics2D graphics, int width) {
    paint(graphics, width, Palette.LIGHT);
  }

  @Override
  public void paint(Graphics2D graphics, int width, Palette palette) {
    StripPainter.paint(this, graphics, width, palette);
  }
}
