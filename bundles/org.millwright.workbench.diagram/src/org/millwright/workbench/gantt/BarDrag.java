package org.millwright.workbench.gantt;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Predicate;
import org.millwright.report.chart.GanttChart;
import org.millwright.report.chart.GanttChart.Bar;
import org.millwright.report.chart.GanttView;
import org.millwright.report.chart.Palette;

/** A step of a Gantt chart on its way to another time or machine. Points are in the chart. */
final class BarDrag {
  /** A hand that slips this little has only clicked. */
  private static final int SLIP = 4;

  /** Times snap to so many minutes, unless the chart is so large that single ones can be picked. */
  private static final int GRAIN = 5;

  private final Bar bar;
  private final Point2D start;
  private final Predicate<Bar> isAllowed;
  private Bar moved;
  private boolean hasMoved;

  /** Takes a test of whether the bar may be where another is. */
  BarDrag(Bar bar, Point2D start, Predicate<Bar> isAllowed) {
    this.bar = bar;
    this.start = start;
    this.isAllowed = isAllowed;
    moved = bar;
  }

  Bar bar() {
    return bar;
  }

  /** Returns the bar at its new place, once it has left the old. */
  Optional<Bar> moved() {
    return Optional.of(moved).filter(any -> hasMoved);
  }

  /** Over a row that cannot take it, the bar stays in the last that could. */
  void follow(Point2D point, GanttView view) {
    hasMoved |= point.distance(start) > SLIP;
    double shift = view.timeAt(point.getX()) - view.timeAt(start.getX());
    int grain = view.timeAt(SLIP) - view.timeAt(0) < 2 ? 1 : GRAIN;
    int from =
        Math.abs(point.getX() - start.getX()) <= SLIP
            ? bar.from()
            : grain * (int) Math.round((bar.from() + shift) / grain);
    Bar wanted = at(view.rowAt(point).orElse(moved.row()), from);
    moved = isAllowed.test(wanted) ? wanted : at(moved.row(), from);
  }

  void paint(Graphics2D graphics, GanttView view, GanttChart.Axis axis, Palette palette) {
    moved()
        .ifPresent(
            ghost -> {
              Rectangle2D box = view.box(ghost);
              String text = ghost.job().name() + " · " + axis.words(ghost.from());
              graphics.setColor(palette.tint(palette.accent(), 0.35));
              graphics.fill(box);
              graphics.setStroke(new BasicStroke(2));
              graphics.setColor(palette.accent());
              graphics.draw(box);
              graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 11));
              graphics.fill(
                  new Rectangle2D.Double(
                      box.getX() - 1,
                      box.getY() - 16,
                      graphics.getFontMetrics().stringWidth(text) + 8.0,
                      16));
              graphics.setColor(palette.paper());
              graphics.drawString(text, (float) box.getX() + 3, (float) box.getY() - 4);
            });
  }

  private Bar at(int row, int from) {
    return new Bar(
        row, from, from + bar.to() - bar.from(), bar.style(), bar.job(), bar.description());
  }
}
