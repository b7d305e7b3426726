package org.millwright.report.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.millwright.model.value.Numbers;
import org.millwright.report.Verdict;

/** Paints a {@link HeatMap}. Numbers and names that find no room are left out. */
record HeatMapPainter(HeatMap chart, Palette palette) {
  private static final int WIDEST_NAME = 140;
  private static final int WIDEST_CELL = 90;
  private static final int BASELINE = 16;
  private static final List<String> THOUSANDS = List.of("", "k", "M", "G", "T");

  void paint(Graphics2D graphics, int width) {
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    int left = 12 + (int) Math.min(WIDEST_NAME, widest(chart.rows(), ChartStyle.FONT));
    int columns = chart.columns().size();
    double step = Math.min(WIDEST_CELL, (double) (width - left) / columns);
    graphics.setFont(ChartStyle.FONT);
    graphics.setColor(palette.ink());
    for (int row = 0; row < chart.rows().size(); row++) {
      graphics.drawString(
          ChartStyle.shortened(chart.rows().get(row), graphics.getFontMetrics(), left - 4),
          0,
          (row + 1) * HeatMap.ROW_HEIGHT + BASELINE);
    }
    graphics.setFont(GanttView.SMALL);
    graphics.setColor(palette.faintInk());
    int stride = (int) Math.ceil((widest(chart.columns(), GanttView.SMALL) + 4) / step);
    for (int column = 0; column + stride <= columns; column += stride) {
      String name = chart.columns().get(column);
      graphics.drawString(
          name,
          (float)
              (left
                  + column * step
                  + Math.max(0, step - GanttView.width(name, GanttView.SMALL)) / 2),
          BASELINE);
    }
    for (int cell = 0; cell < chart.values().size(); cell++) {
      int row = cell / columns;
      paintCell(
          graphics,
          chart.values().get(cell),
          new Rectangle2D.Double(
              left + cell % columns * step,
              (row + 1.0) * HeatMap.ROW_HEIGHT,
              step > 6 ? step - 1 : step,
              HeatMap.ROW_HEIGHT - 1));
    }
  }

  private void paintCell(Graphics2D graphics, double value, Rectangle2D box) {
    double share = Double.isFinite(value) ? value / chart.full() : 0;
    // Squaring tells the nearly full from the full, which is what a reader looks for.
    graphics.setColor(
        share > 1 || value == Double.POSITIVE_INFINITY
            ? palette.tint(palette.colour(Verdict.Tone.BAD), 0.6)
            : share > 0
                ? palette.tint(palette.accent(), 0.08 + 0.5 * share * share)
                : palette.wash());
    graphics.fill(box);
    String text = share > 0 ? brief(value) : "";
    double width = GanttView.width(text, GanttView.SMALL);
    if (!text.isEmpty() && width < box.getWidth()) {
      graphics.setColor(palette.ink());
      graphics.drawString(
          text, (float) (box.getCenterX() - width / 2), (float) box.getY() + BASELINE - 1);
    }
  }

  private static String brief(double value) {
    int thousands = (int) Math.max(0, Math.min(THOUSANDS.size() - 1, Math.log10(value) / 3));
    double scaled = value / Math.pow(1000, thousands);
    return Numbers.fixed(scaled, scaled < 1 ? 2 : scaled < 10 ? 1 : 0) + THOUSANDS.get(thousands);
  }

  private static double widest(List<String> texts, Font font) {
    return texts.stream().mapToDouble(text -> GanttView.width(text, font)).max().orElse(0);
  }
}
