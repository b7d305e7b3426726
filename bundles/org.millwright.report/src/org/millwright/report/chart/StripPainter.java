package org.millwright.report.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.millwright.report.chart.StripChart.Parts;
import org.millwright.report.chart.StripChart.Strip;

/** Paints a {@link StripChart}. */
final class StripPainter {
  private static final int TEXT_BASELINE = 13;
  private static final int BAR_TOP = 18;
  private static final int BAR_HEIGHT = 14;
  private static final double NARROWEST_DIVIDED = 3;
  private static final double NARROWEST_SHOWN = 1;

  private StripPainter() {}

  static void paint(StripChart chart, Graphics2D graphics, int width, Palette palette) {
    graphics.setFont(ChartStyle.FONT);
    FontMetrics metrics = graphics.getFontMetrics();
    int top = 0;
    for (Strip strip : chart.strips()) {
      int remarkStart = width * 11 / 20;
      graphics.setColor(palette.ink());
      graphics.drawString(
          ChartStyle.shortened(strip.name(), metrics, remarkStart - 12), 0, top + TEXT_BASELINE);
      graphics.setColor(palette.faintInk());
      graphics.drawString(strip.remark(), remarkStart, top + TEXT_BASELINE);
      double left = 0;
      for (Parts parts : strip.parts()) {
        double each = parts.length() / chart.fullLength() * width;
        paint(
            graphics,
            parts,
            new Rectangle2D.Double(left, top + BAR_TOP, each * parts.count(), BAR_HEIGHT),
            palette);
        left += each * parts.count();
      }
      top += StripChart.ROW_HEIGHT;
    }
  }

  private static void paint(Graphics2D graphics, Parts parts, Rectangle2D area, Palette palette) {
    graphics.setColor(palette.colour(parts.isLost() ? 1 : 0));
    // A loss of millimetres in tens of metres would not show at all.
    double width = area.getWidth() > 0 ? Math.max(area.getWidth(), NARROWEST_SHOWN) : 0;
    graphics.fill(
        new Rectangle2D.Double(area.getMaxX() - width, area.getY(), width, area.getHeight()));
    double each = area.getWidth() / parts.count();
    if (parts.count() > 1 && each >= NARROWEST_DIVIDED) {
      Path2D divisions = new Path2D.Double();
      for (int part = 1; part < parts.count(); part++) {
        divisions.moveTo(area.getX() + part * each, area.getMinY());
        divisions.lineTo(area.getX() + part * each, area.getMaxY());
      }
      graphics.setColor(palette.paper());
      graphics.draw(divisions);
    }
  }
}
