package org.millwright.workbench.gantt;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.millwright.diagram.Edit;
import org.millwright.diagram.GanttKind;
import org.millwright.model.value.Value;
import org.millwright.report.chart.GanttChart;
import org.millwright.report.chart.GanttView;
import org.millwright.report.chart.Palette;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Bitmaps;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Texts;
import org.millwright.workbench.ui.Widgets;

/**
 * Shows a Gantt chart, which zooms and pans along its time. A click selects a job's row of the
 * study.
 */
public final class GanttCanvas extends Canvas {
  private static final double ZOOM_STEP = 1.4;
  private static final int SHORTEST_SPAN = 60;
  private static final int LOWEST_ROW = 18;
  private static final int TALLEST_ROW = 44;

  private final StudySession session;
  private final BiFunction<GanttChart.Bar, GanttChart.Bar, Optional<Edit>> moving;
  private final double scale = Look.textScale();
  private GanttChart whole =
      new GanttChart(List.of(), List.of(), List.of(), new GanttChart.Axis(0, 1, Optional.empty()));

  /** The first minute in sight and the count of them, unless all are. */
  private double from;

  private double span = Double.POSITIVE_INFINITY;

  private Point pressed = new Point(0, 0);
  private OptionalDouble grabbed = OptionalDouble.empty();
  private Optional<GanttChart.Bar> hovered = Optional.empty();

  private Optional<BarDrag> drag = Optional.empty();
  private Set<String> atFault = Set.of();

  /** Takes what gives the edit that moves one bar to where another is, if it may go there. */
  GanttCanvas(
      Composite parent,
      StudySession session,
      BiFunction<GanttChart.Bar, GanttChart.Bar, Optional<Edit>> moving) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    this.session = session;
    this.moving = moving;
    Look.ink(this, Palette::ink);
    Widgets.filling().applyTo(this);
    addListener(SWT.Paint, this::paint);
    addListener(SWT.Resize, event -> moveTo(from));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseExit, event -> hover(Optional.empty()));
    addListener(SWT.MouseVerticalWheel, this::wheel);
    addListener(SWT.KeyDown, this::keyPressed);
    addListener(SWT.Traverse, key -> key.doit = key.keyCode == SWT.TAB);
    getHorizontalBar()
        .addListener(
            SWT.Selection,
            event -> moveTo(whole.axis().from() + getHorizontalBar().getSelection()));
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    session.selection().changed().connect(this, this::redraw);
  }

  /** Returns the chart of the time that is in sight. */
  GanttChart chart() {
    return whole.showing((int) Math.round(from), (int) Math.round(from) + (int) minutes());
  }

  /** Returns where a button was last pressed. */
  Point pressed() {
    return pressed;
  }

  Optional<GanttKind.Pick> pick(Point at) {
    GanttView view = view();
    Point2D point = inChart(at);
    return view.rowAt(point).stream()
        .mapToObj(
            row ->
                new GanttKind.Pick(
                    whole.rows().get(row).name(),
                    (int) Math.floor(view.timeAt(point.getX())),
                    view.barAt(point)))
        .findFirst();
  }

  void show(GanttChart chart) {
    whole = chart;
    hovered = Optional.empty();
    moveTo(from);
  }

  /** Lets the jobs that break a rule stand out. */
  void blame(Set<String> jobs) {
    atFault = jobs;
    redraw();
  }

  void fit() {
    span = Double.POSITIVE_INFINITY;
    moveTo(from);
  }

  void zoom(int steps) {
    zoom(steps, getClientArea().width / 2);
  }

  /** Keeps the time that is at a point there. */
  private void zoom(int steps, int x) {
    double fixed = timeAt(x);
    span = Math.max(SHORTEST_SPAN, minutes() / Math.pow(ZOOM_STEP, steps));
    moveTo(from + fixed - timeAt(x));
  }

  private void moveTo(double minute) {
    GanttChart.Axis all = whole.axis();
    int seen = (int) minutes();
    from = Math.max(all.from(), Math.min(all.to() - seen, minute));
    getHorizontalBar()
        .setValues((int) from - all.from(), 0, all.to() - all.from(), seen, 1 + seen / 20, seen);
    int height = getClientArea().height;
    getVerticalBar()
        .setValues(
            getVerticalBar().getSelection(),
            0,
            Math.max(height, (int) (view().height() * scale)),
            height,
            LOWEST_ROW,
            height);
    redraw();
  }

  private void press(Event click) {
    session.typist().settle();
    forceFocus();
    hover(Optional.empty());
    pressed = new Point(click.x, click.y);
    drag =
        pick(pressed)
            .flatMap(GanttKind.Pick::bar)
            .filter(bar -> click.button == 1 && moving.apply(bar, bar).isPresent())
            .map(
                bar ->
                    new BarDrag(
                        bar, inChart(pressed), place -> moving.apply(bar, place).isPresent()));
    grabbed =
        click.button == 3 || drag.isPresent()
            ? OptionalDouble.empty()
            : OptionalDouble.of(timeAt(click.x));
    session
        .selection()
        .set(
            pick(pressed)
                .flatMap(GanttKind.Pick::bar)
                .flatMap(bar -> session.rowNamed(bar.job().name()))
                .stream()
                .toList());
  }

  private void release(Event click) {
    Optional<BarDrag> ended = drag;
    drag = Optional.empty();
    grabbed = OptionalDouble.empty();
    ended
        .flatMap(
            done ->
                done.moved()
                    .filter(place -> !place.equals(done.bar()))
                    .flatMap(place -> moving.apply(done.bar(), place)))
        .ifPresent(
            edit -> session.history().edit(edit.label(), () -> edit.change().apply(Value.EMPTY)));
    redraw();
  }

  private void move(Event move) {
    if (drag.isPresent()) {
      drag.get().follow(inChart(new Point(move.x, move.y)), view());
      redraw();
    } else if (grabbed.isPresent()) {
      moveTo(chart().axis().from() + grabbed.getAsDouble() - timeAt(move.x));
    } else if (!getMenu().isVisible()) {
      hover(pick(new Point(move.x, move.y)).flatMap(GanttKind.Pick::bar));
    }
  }

  private void hover(Optional<GanttChart.Bar> bar) {
    if (!bar.equals(hovered)) {
      hovered = bar;
      setToolTipText(bar.map(found -> Texts.literal(found.description())).orElse(null));
      redraw();
    }
  }

  private void wheel(Event turn) {
    if ((turn.stateMask & SWT.MOD1) != 0) {
      turn.doit = false;
      zoom(Integer.signum(turn.count), turn.x);
    }
  }

  private void keyPressed(Event key) {
    switch (key.keyCode) {
      case '+', '=', SWT.KEYPAD_ADD -> zoom(1);
      case '-', SWT.KEYPAD_SUBTRACT -> zoom(-1);
      case '0' -> fit();
      case SWT.ESC -> {
        drag = Optional.empty();
        redraw();
      }
      case SWT.ARROW_LEFT -> moveTo(from - minutes() / 10);
      case SWT.ARROW_RIGHT -> moveTo(from + minutes() / 10);
      default -> {
        /* Other keys are the workbench's. */
      }
    }
  }

  private void paint(Event event) {
    Set<String> selected = session.selectedNames();
    Set<String> stressed =
        whole.bars().stream()
            .filter(bar -> bar.style().isStep())
            .filter(
                bar ->
                    selected.contains(bar.job().name())
                        || atFault.contains(bar.job().name())
                        || hovered.filter(bar::equals).isPresent())
            .map(bar -> bar.job().name())
            .collect(Collectors.toSet());
    Rectangle area = getClientArea();
    Image image =
        Bitmaps.paint(
            area.width,
            area.height,
            graphics -> {
              graphics.translate(0, -getVerticalBar().getSelection());
              graphics.scale(scale, scale);
              view().paint(graphics, Look.palette(), stressed);
              drag.ifPresent(moved -> moved.paint(graphics, view(), whole.axis(), Look.palette()));
            });
    event.gc.drawImage(image, 0, 0);
    image.dispose();
  }

  private GanttView view() {
    Rectangle area = getClientArea();
    int row = ((int) (area.height / scale) - GanttView.MARGINS) / Math.max(1, whole.rows().size());
    return new GanttView(
        chart(), (int) (area.width / scale), Math.max(LOWEST_ROW, Math.min(TALLEST_ROW, row)));
  }

  private double minutes() {
    return Math.min(span, whole.axis().to() - whole.axis().from());
  }

  private double timeAt(int x) {
    return view().timeAt(x / scale);
  }

  private Point2D inChart(Point at) {
    return new Point2D.Double(at.x / scale, (at.y + getVerticalBar().getSelection()) / scale);
  }
}
