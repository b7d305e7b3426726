package org.millwright.workbench.diagram;

import java.awt.BasicStroke;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Node;
import org.millwright.diagram.Part;
import org.millwright.diagram.Question;
import org.millwright.diagram.Tool;
import org.millwright.diagram.scene.Highlights;
import org.millwright.diagram.scene.Scene;
import org.millwright.diagram.scene.ScenePainter;
import org.millwright.diagram.scene.Spot;
import org.millwright.model.value.Value;
import org.millwright.report.chart.Palette;
import org.millwright.workbench.form.Prompt;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Bitmaps;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Texts;

/**
 * Shows a scene, and asks in place what its edits need. The platform finds its public {@code
 * selectAll} by name.
 */
public final class DiagramCanvas extends Canvas {
  private static final int PROMPT_WIDTH = 170;

  /** Smoothing more edges than these would make a dragged node lag behind the mouse. */
  private static final int MOST_SMOOTH_EDGES = 400;

  private final StudySession session;
  private final DiagramModel model;
  private final Viewport viewport;
  private final DiagramMouse mouse;

  DiagramCanvas(Composite parent, StudySession session, DiagramModel model) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    this.session = session;
    this.model = model;
    viewport = new Viewport(this);
    mouse = new DiagramMouse(this, model, session.typist());
    Look.ink(this, Palette::ink);
    addListener(SWT.Paint, this::paint);
    addListener(
        SWT.MouseHover,
        event ->
            setToolTipText(
                scene()
                    .partAt(viewport.toScene(event.x, event.y))
                    .map(this::tip)
                    .filter(text -> !text.isEmpty())
                    .orElse(null)));
    new DiagramKeys(this, model).install();
  }

  /** Selects every node. */
  public void selectAll() {
    model.select(scene().diagram().nodes());
    redraw();
  }

  Viewport viewport() {
    return viewport;
  }

  DiagramMouse mouse() {
    return mouse;
  }

  Scene scene() {
    return model.scene();
  }

  /** Asks what a tool needs to know, and makes its node at a point of the canvas. */
  void create(Tool tool, int x, int y) {
    Point2D point = viewport.toScene(x, y);
    java.awt.Rectangle where = new java.awt.Rectangle((int) point.getX(), (int) point.getY(), 0, 0);
    perform(
        tool.edit(), where, true, Optional.of(new Spot(where.x - PROMPT_WIDTH / 2, where.y - 16)));
  }

  /** Asks what a connection needs to know, over the node that it ends on, and makes it. */
  void connect(Edit edit, java.awt.Rectangle target) {
    perform(edit, target, true, Optional.empty());
  }

  /** Makes the edit of a queued node that has been dropped on another; no box has moved. */
  void requeue(Edit edit, java.awt.Rectangle target) {
    perform(edit, target, false, Optional.empty());
  }

  /** Renames the selected node, or changes the value of the selected edge. */
  void changeSelected() {
    model.selected().stream()
        .findFirst()
        .ifPresent(
            part ->
                part.change()
                    .ifPresent(
                        edit -> {
                          java.awt.Rectangle box = scene().box(part);
                          viewport.reveal(
                              box.isEmpty() ? new java.awt.Rectangle(box.x, box.y, 1, 1) : box);
                          perform(edit, box, false, Optional.of(new Spot(box.x, box.y)));
                        }));
  }

  void flip(Node.Tick tick) {
    model.apply(tick.flip(), Value.EMPTY, false, Optional.empty());
  }

  private void perform(Edit edit, java.awt.Rectangle where, boolean pins, Optional<Spot> spot) {
    if (edit.question().isEmpty()) {
      model.apply(edit, Value.EMPTY, pins, spot);
      return;
    }
    Rectangle area = viewport.toCanvas(where);
    int lack = Math.max(0, PROMPT_WIDTH - area.width);
    Question question = edit.question().get();
    new Prompt(
            this,
            new Rectangle(area.x - lack / 2, area.y, area.width + lack, area.height),
            session,
            question,
            answer -> {
              if (!answer.isEmpty() && !answer.equals(question.initial())) {
                model.apply(edit, answer, pins, spot);
              }
            })
        .open();
  }

  private String tip(Part part) {
    Optional<String> problem =
        part.subject()
            .filter(any -> part instanceof Node)
            .flatMap(session.checker().findings()::of)
            .map(Messages::advice);
    boolean isLegible =
        part instanceof Node node && viewport.isReadable() && scene().showsInFull(node);
    return Texts.literal(
        ((isLegible ? "" : part.description()) + problem.map(text -> "\n\n" + text).orElse(""))
            .strip());
  }

  private void paint(Event event) {
    Rectangle area = getClientArea();
    Palette palette = Look.palette();
    Gesture gesture = mouse.gesture();
    Highlights highlights = model.highlights(gesture.targets(), mouse.source());
    Scene shown = gesture.preview(scene());
    boolean isSketch = shown != scene() && shown.diagram().edges().size() > MOST_SMOOTH_EDGES;
    Image image =
        Bitmaps.paint(
            area.width,
            area.height,
            graphics -> {
              viewport.applyTo(graphics);
              if (isSketch) {
                graphics.setRenderingHint(
                    RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
              }
              new ScenePainter(shown, palette, highlights).paint(graphics);
              graphics.setColor(palette.accent());
              graphics.setStroke(new BasicStroke((float) (1.5 / viewport.zoom())));
              gesture.trace().ifPresent(graphics::draw);
            });
    event.gc.drawImage(image, 0, 0);
    image.dispose();
  }
}
