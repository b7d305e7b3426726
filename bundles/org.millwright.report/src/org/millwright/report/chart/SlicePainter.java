package org.millwright.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.millwright.report.Field;

/**
 * Paints a {@link SliceChart}. The cells of each class are one shape, so that its SVG stays small.
 */
final class SlicePainter {
  static final int MARGINS = 64;

  private static final int LEFT = 62;
  private static final int TOP = 4;
  private static final int SWATCH = 14;
  private static final int TICK_ROOM = 90;

  /** A ramp from blue by yellow to red, which keeps its order for the colour-blind. */
  private static final List<Color> RAMP =
      Stream.of(0x4575b4, 0x91bfdb, 0xe0f3f8, 0xfee090, 0xfc8d59, 0xb2182b)
          .map(Color::new)
          .toList();

  private final SliceChart chart;
  private final Solid.Layer layer;
  private final Palette palette;
  private final int width;
  private final double cellWidth;
  private final double cellHeight;
  private final Rectangle2D plot;

  SlicePainter(SliceChart chart, int width, int height, Palette palette) {
    this.chart = chart;
    this.width = width;
    this.palette = palette;
    layer = chart.solid().layers().get(chart.layer());
    Solid.Axis side = chart.sideways();
    Solid.Axis up = chart.upward();
    double scale =
        Math.max(
            1e-6,
            Math.min(
                (width - LEFT - 24.0) / (side.count() * side.size()),
                (height - MARGINS) / (up.count() * up.size())));
    cellWidth = scale * side.size();
    cellHeight = scale * up.size();
    plot =
        new Rectangle2D.Double(
            Math.max(LEFT, (width - side.count() * cellWidth) / 2),
            TOP,
            side.count() * cellWidth,
            up.count() * cellHeight);
  }

  void paint(Graphics2D graphics) {
    Graphics2D cells = (Graphics2D) graphics.create();
    // Smoothing would draw seams between the rows.
    cells.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    cells.translate(plot.getX(), plot.getMaxY());
    cells.scale(cellWidth, -cellHeight);
    shapes()
        .forEach(
            (sort, shape) -> {
              cells.setColor(colour(sort));
              cells.fill(shape);
            });
    cells.dispose();
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setColor(palette.guide());
    graphics.draw(plot);
    graphics.setFont(GanttView.SMALL);
    graphics.setColor(palette.faintInk());
    ticks(graphics);
    legend(graphics);
  }

  private SortedMap<Integer, Path2D> shapes() {
    SortedMap<Integer, Path2D> shapes = new TreeMap<>();
    int columns = chart.sideways().count();
    for (int up = 0; up < chart.upward().count(); up++) {
      int start = 0;
      while (start < columns) {
        int sort = chart.classAt(start, up);
        int end = start + 1;
        while (end < columns && chart.classAt(end, up) == sort) {
          end++;
        }
        shapes
            .computeIfAbsent(sort, absent -> new Path2D.Float())
            .append(new Rectangle2D.Float(start, up, end - start, 1), false);
        start = end;
      }
    }
    shapes.remove(Solid.Classes.AIR);
    return shapes;
  }

  private void ticks(Graphics2D graphics) {
    for (int side = 0;
        side < chart.sideways().count();
        side += (int) Math.ceil(TICK_ROOM / cellWidth)) {
      String text = Field.readable(chart.sideways().at(side), 0);
      graphics.drawString(
          text,
          (float)
              (plot.getX() + (side + 0.5) * cellWidth - GanttView.width(text, GanttView.SMALL) / 2),
          (float) plot.getMaxY() + 14);
    }
    for (int up = 0;
        up < chart.upward().count();
        up += (int) Math.ceil(TICK_ROOM / 2.0 / cellHeight)) {
      String text = Field.readable(chart.upward().at(up), 0);
      graphics.drawString(
          text,
          (float) (plot.getX() - 6 - GanttView.width(text, GanttView.SMALL)),
          (float) (plot.getMaxY() - (up + 0.5) * cellHeight + 3));
    }
  }

  /** Classes that are too many to name each get a swatch all the same. */
  private void legend(Graphics2D graphics) {
    int count = layer.names().size();
    double named =
        layer.names().stream()
            .mapToDouble(name -> GanttView.width(name, GanttView.SMALL) + 8)
            .max()
            .orElse(0);
    double others = GanttView.width(layer.label() + layer.rest(), GanttView.SMALL) + 4 * SWATCH;
    double step =
        Math.min(Math.max(named, 2 * SWATCH), (width - LEFT - others) / Math.max(1, count));
    double left = (width - others - count * step) / 2;
    float top = (float) plot.getMaxY() + 26;
    graphics.drawString(layer.label(), (float) left, top + 10);
    left += GanttView.width(layer.label(), GanttView.SMALL) + SWATCH;
    for (int sort = 0; sort < count; sort++) {
      graphics.setColor(colour(sort));
      graphics.fill(new Rectangle2D.Double(left + sort * step, top, step, SWATCH - 2));
      graphics.setColor(palette.faintInk());
      String name = layer.names().get(sort);
      if (sort % (int) Math.ceil(named / step) == 0) {
        graphics.drawString(
            name,
            (float) (left + (sort + 0.5) * step - GanttView.width(name, GanttView.SMALL) / 2),
            top + 24);
      }
    }
    left += count * step + SWATCH;
    graphics.drawString(layer.rest(), (float) left + SWATCH + 4, top + 10);
    graphics.setColor(colour(Solid.Classes.PLAIN));
    graphics.fill(new Rectangle2D.Double(left, top, SWATCH, SWATCH - 2));
  }

  private Color colour(int sort) {
    if (sort < 0) {
      return palette.tint(palette.guide(), 0.6);
    }
    double along = (RAMP.size() - 1.0) * sort / Math.max(1, layer.names().size() - 1);
    int below = Math.min((int) along, RAMP.size() - 2);
    float[] low = RAMP.get(below).getRGBColorComponents(null);
    float[] high = RAMP.get(below + 1).getRGBColorComponents(null);
    float share = (float) (along - below);
    return new Color(
        low[0] + share * (high[0] - low[0]),
        low[1] + share * (high[1] - low[1]),
        low[2] + share * (high[2] - low[2]));
  }
}
