package org.millwright.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.millwright.report.chart.GanttChart.Bar;
import org.millwright.report.chart.GanttChart.Style;

/** Paints the bars of a {@link GanttChart}, their links and their legend. */
record GanttPainter(GanttChart chart, GanttView view, Palette palette, Set<String> stressed) {
  private static final int HATCH = 6;
  private static final double DUE_MARK = 3.5;

  /** Below so many pixels a minute, links and outlines would only blur the bars. */
  private static final double DETAILED = 0.2;

  /** Bold links for more jobs than this would hide the bars. */
  private static final int MOST_TRACED = 4;

  void paint(Graphics2D graphics) {
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    GanttFrame frame = new GanttFrame(chart, view, palette);
    frame.paintGrid(graphics);
    frame.paintMarkers(graphics);
    Graphics2D inside = (Graphics2D) graphics.create();
    inside.clip(view.plot());
    List<Bar> inSight =
        chart.bars().stream()
            .filter(bar -> bar.to() > chart.axis().from() && bar.from() < chart.axis().to())
            .toList();
    if (view.scale() >= DETAILED) {
      links(inside, false);
    }
    inSight.forEach(bar -> bar(bar, view.box(bar), inside));
    links(inside, true);
    inSight.stream().filter(bar -> bar.style().isStep()).forEach(bar -> label(bar, inside));
    inside.dispose();
    legend(graphics);
  }

  private void links(Graphics2D graphics, boolean areStressed) {
    graphics.setStroke(new BasicStroke(areStressed ? 2 : 0.7f));
    Map<String, Bar> lastSteps = new HashMap<>();
    for (Bar bar : chart.bars()) {
      if (bar.style().isStep()
          && (stressed.size() <= MOST_TRACED && stressed.contains(bar.job().name()))
              == areStressed) {
        Bar before = lastSteps.put(bar.job().name(), bar);
        if (before != null && bar.from() > chart.axis().from() && before.to() < chart.axis().to()) {
          graphics.setColor(areStressed ? palette.ink() : shade(bar, 0.5));
          Rectangle2D from = view.box(before);
          Rectangle2D to = view.box(bar);
          graphics.draw(new Line2D.Double(from.getMaxX(), from.getMaxY(), to.getX(), to.getY()));
        }
      }
    }
  }

  private void bar(Bar bar, Rectangle2D box, Graphics2D graphics) {
    graphics.setStroke(new BasicStroke(1));
    if (bar.style() == Style.DUE) {
      dueMark(bar, box, graphics);
      return;
    }
    graphics.setColor(
        switch (bar.style()) {
          case WORK, PINNED -> shade(bar, 0.45);
          case WAITING -> shade(bar, 0.08);
          case SETUP, DUE -> palette.guide();
          case MAINTENANCE -> palette.wash();
        });
    graphics.fill(box);
    if (bar.style() == Style.MAINTENANCE) {
      hatch(box, graphics);
    } else if (bar.style() != Style.SETUP && view.scale() >= DETAILED) {
      graphics.setColor(stressed.contains(bar.job().name()) ? palette.ink() : shade(bar, 1));
      graphics.draw(bar.style() == Style.WAITING ? openOnTheLeft(box) : box);
    }
    if (bar.style() == Style.PINNED) {
      double size = Math.min(box.getWidth(), box.getHeight() / 2.6);
      Path2D corner = new Path2D.Double();
      corner.moveTo(box.getX(), box.getY());
      corner.lineTo(box.getX() + size, box.getY());
      corner.lineTo(box.getX(), box.getY() + size);
      graphics.setColor(palette.ink());
      graphics.fill(corner);
    }
  }

  /** It points up at its row from the gap below the bars, so that it hides none. */
  private void dueMark(Bar bar, Rectangle2D box, Graphics2D graphics) {
    boolean isStressed = stressed.contains(bar.job().name());
    double size = isStressed ? 2 * DUE_MARK : DUE_MARK;
    double foot = box.getMaxY() + DUE_MARK;
    Path2D mark = new Path2D.Double();
    mark.moveTo(box.getCenterX(), foot - 1.5 * size);
    mark.lineTo(box.getCenterX() + size, foot);
    mark.lineTo(box.getCenterX() - size, foot);
    graphics.setColor(isStressed ? palette.ink() : shade(bar, 1));
    graphics.fill(mark);
  }

  /** A line where waiting begins would cut through the name of its step. */
  private static Path2D openOnTheLeft(Rectangle2D box) {
    Path2D outline = new Path2D.Double();
    outline.moveTo(box.getX(), box.getY());
    outline.lineTo(box.getMaxX(), box.getY());
    outline.lineTo(box.getMaxX(), box.getMaxY());
    outline.lineTo(box.getX(), box.getMaxY());
    return outline;
  }

  private void hatch(Rectangle2D whole, Graphics2D graphics) {
    double left = Math.max(0, whole.getX());
    double width = Math.min(whole.getMaxX(), view.plot().getMaxX()) - left;
    Path2D lines = new Path2D.Double();
    for (int reach = HATCH; reach < width + whole.getHeight(); reach += HATCH) {
      double down = Math.min(reach, whole.getHeight());
      double across = Math.min(reach, width);
      lines.moveTo(left + reach - down, whole.getY() + down);
      lines.lineTo(left + across, whole.getY() + reach - across);
    }
    graphics.setColor(palette.faintInk());
    graphics.draw(lines);
    graphics.draw(whole);
  }

  /** Jobs are mostly numbered, so a name that does not fit keeps its end. */
  private void label(Bar bar, Graphics2D graphics) {
    Rectangle2D box = view.box(bar).createIntersection(view.plot());
    String name = bar.job().name();
    Stream.of(name, name.replaceFirst("^.*\\D(?=\\d+$)", ""))
        .filter(text -> GanttView.width(text, GanttView.SMALL) + 2 <= box.getWidth())
        .findFirst()
        .ifPresent(
            text -> {
              graphics.setFont(GanttView.SMALL);
              graphics.setColor(recedes(bar) ? palette.faintInk() : palette.ink());
              graphics.drawString(
                  text,
                  (float) (box.getCenterX() - GanttView.width(text, GanttView.SMALL) / 2),
                  (float) box.getCenterY() + 3.7f);
            });
  }

  private void legend(Graphics2D graphics) {
    double left = view.plot().getX();
    double middle = view.plot().getMaxY() + GanttView.LEGEND * 0.6;
    graphics.setFont(GanttView.SMALL);
    for (Style style : chart.bars().stream().map(Bar::style).distinct().sorted().toList()) {
      double height = style == Style.SETUP || style == Style.DUE ? 4 : 12;
      new GanttPainter(chart, view, palette, Set.of())
          .bar(
              new Bar(0, 0, 0, style, GanttChart.Job.NONE, ""),
              new Rectangle2D.Double(left, middle - height / 2, 20, height),
              graphics);
      String word = style.name().toLowerCase(Locale.ROOT);
      graphics.setColor(palette.faintInk());
      graphics.drawString(word, (float) left + 25, (float) middle + 3.7f);
      left += 43 + GanttView.width(word, GanttView.SMALL);
    }
  }

  private Color shade(Bar bar, double strength) {
    return palette.tint(
        palette.colour(bar.job().colour()), recedes(bar) ? strength * 0.55 : strength);
  }

  private boolean recedes(Bar bar) {
    return !stressed.isEmpty() && !stressed.contains(bar.job().name());
  }
}
