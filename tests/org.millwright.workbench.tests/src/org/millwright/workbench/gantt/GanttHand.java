package org.millwright.workbench.gantt;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.millwright.diagram.GanttKind;
import org.millwright.workbench.Desk;

/** Works the Gantt chart in front with the mouse. */
public final class GanttHand {
  private static final int STEP = 8;

  private final GanttCanvas canvas = Desk.only(GanttCanvas.class);

  /** Drags the last bar of a job to the right. */
  public void dragLast(String job, int pixels) {
    Point at = points(job).reduce((earlier, later) -> later).orElseThrow();
    Desk.drag(canvas, at, new Point(at.x + pixels, at.y));
  }

  /** Opens the menu on a job's first bar, and chooses an entry by its start. */
  void choose(String job, String entry) {
    Point at = points(job).findFirst().orElseThrow();
    Desk.drag(canvas, at, at);
    canvas.getMenu().notifyListeners(SWT.Show, new Event());
    Arrays.stream(canvas.getMenu().getItems())
        .filter(item -> item.getText().startsWith(entry))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    Desk.settle();
  }

  private Stream<Point> points(String job) {
    return IntStream.range(0, canvas.getSize().y / STEP)
        .boxed()
        .flatMap(
            row ->
                IntStream.range(0, canvas.getSize().x / STEP)
                    .mapToObj(column -> new Point(STEP * column, STEP * row)))
        .filter(
            point ->
                canvas
                    .pick(point)
                    .flatMap(GanttKind.Pick::bar)
                    .filter(bar -> bar.style().isStep() && bar.job().name().equals(job))
                    .isPresent());
  }
}
