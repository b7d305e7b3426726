package org.millwright.workbench.diagram;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.Part;
import org.millwright.diagram.Tool;
import org.millwright.diagram.scene.Scene;
import org.millwright.workbench.session.Typist;
import org.millwright.workbench.ui.Signal;

/** Turns presses and drags on a diagram into gestures, with the tool that is in hand. */
final class DiagramMouse {
  private final DiagramCanvas canvas;
  private final DiagramModel model;
  private final Typist typist;
  private final Signal toolChanged = new Signal();
  private Gesture gesture = Gesture.NONE;
  private Optional<NodeId> hovered = Optional.empty();
  private Optional<Tool> tool = Optional.empty();
  private boolean isConnecting;

  DiagramMouse(DiagramCanvas canvas, DiagramModel model, Typist typist) {
    this.canvas = canvas;
    this.model = model;
    this.typist = typist;
    canvas.addListener(SWT.MouseDown, this::pressed);
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseUp, this::released);
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> {
          gesture = Gesture.NONE;
          if (event.button == 1 && tickAt(point(event)).isEmpty()) {
            canvas.changeSelected();
          }
        });
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            canvas
                .viewport()
                .zoomBy(
                    Math.pow(Viewport.ZOOM_STEP, Integer.signum(event.count)), event.x, event.y);
          }
        });
  }

  Gesture gesture() {
    return gesture;
  }

  /** Returns the node under the mouse, if an edge can be drawn from it. */
  Optional<NodeId> source() {
    return hovered;
  }

  /** Fires when the palette's tool has been used or put down. */
  Signal toolChanged() {
    return toolChanged;
  }

  /** Takes up a tool that makes nodes, or else the one that connects or the one that selects. */
  void use(Optional<Tool> chosen, boolean connects) {
    tool = chosen;
    isConnecting = connects;
    gesture = Gesture.NONE;
    canvas.setCursor(
        chosen.isPresent() || connects
            ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS)
            : null);
    canvas.redraw();
  }

  void putToolDown() {
    use(Optional.empty(), false);
    toolChanged.fire();
  }

  private void pressed(Event click) {
    typist.settle();
    canvas.forceFocus();
    Point2D point = point(click);
    if (click.button == 2) {
      gesture = new Gestures.Panning(canvas.viewport(), point);
    } else if (click.button != 1 || tool.isEmpty()) {
      boolean isAdding = (click.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
      select(model.scene().partAt(point), isAdding);
      gesture = click.button == 1 ? begin(point, isAdding) : Gesture.NONE;
    }
    canvas.redraw();
  }

  private void select(Optional<Part> part, boolean isAdding) {
    List<Part> parts = new ArrayList<>(model.selected());
    if (isAdding) {
      part.filter(each -> !parts.remove(each)).ifPresent(parts::add);
      model.select(parts);
    } else if (part.filter(parts::contains).isEmpty()) {
      model.select(part.stream().toList());
    }
  }

  private Gesture begin(Point2D point, boolean isAdding) {
    Scene scene = model.scene();
    Optional<Node> node = scene.nodeAt(point);
    if (node.isEmpty()) {
      return isAdding
          ? new Gestures.Framing(model, point)
          : new Gestures.Panning(canvas.viewport(), point);
    }
    if (scene.isQueued(node.get())) {
      return new Gestures.Requeueing(scene, node.get(), point, canvas::requeue);
    }
    if (isConnecting || (scene.handle(node.get()).contains(point) && canConnect(node.get()))) {
      return new Gestures.Connecting(scene, node.get(), canvas::connect);
    }
    Optional<Node.Tick> tick = tickAt(point);
    tick.ifPresent(canvas::flip);
    return tick.isPresent() ? Gesture.NONE : new Gestures.Moving(model, point);
  }

  private void moved(Event move) {
    if (gesture != Gesture.NONE) {
      gesture.drag(point(move));
      canvas.redraw();
      return;
    }
    Optional<NodeId> under =
        model.scene().nodeAt(point(move)).filter(this::canConnect).map(Node::id);
    if (!under.equals(hovered)) {
      hovered = under;
      canvas.setToolTipText(null);
      canvas.redraw();
    }
  }

  private void released(Event click) {
    Gesture ended = gesture;
    gesture = Gesture.NONE;
    if (ended.preview(model.scene()) != model.scene()) {
      canvas.viewport().setAutomatic(false);
    }
    ended.release(point(click));
    tool.filter(any -> click.button == 1)
        .ifPresent(
            chosen -> {
              putToolDown();
              canvas.create(chosen, click.x, click.y);
            });
    canvas.redraw();
  }

  private boolean canConnect(Node node) {
    return !model.scene().isQueued(node) && !model.scene().diagram().targets(node).isEmpty();
  }

  private Optional<Node.Tick> tickAt(Point2D point) {
    return model
        .scene()
        .nodeAt(point)
        .filter(node -> model.scene().tickBox(node).contains(point))
        .flatMap(node -> node.edits().tick());
  }

  private Point2D point(Event event) {
    return canvas.viewport().toScene(event.x, event.y);
  }
}
