package org.millwright.workbench.diagram;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.scene.Scene;

/** The things that can be done by dragging. */
final class Gestures {
  private Gestures() {}

  /** Moves the selected nodes. */
  static final class Moving implements Gesture {
    /** A hand that slips this little has only clicked. */
    private static final int SLIP = 3;

    private final DiagramModel model;
    private final Point2D start;
    private int right;
    private int down;
    private boolean hasMoved;

    Moving(DiagramModel model, Point2D start) {
      this.model = model;
      this.start = start;
    }

    @Override
    public void drag(Point2D point) {
      hasMoved |= point.distance(start) > SLIP;
      right = (int) Math.round(point.getX() - start.getX());
      down = (int) Math.round(point.getY() - start.getY());
    }

    @Override
    public void release(Point2D point) {
      drag(point);
      if (hasMoved) {
        model.move(right, down);
      }
    }

    @Override
    public Scene preview(Scene scene) {
      return hasMoved ? scene.moved(model.selectedNodes(), right, down) : scene;
    }
  }

  /** Draws an edge from a node to one of those that it may be joined to. */
  static final class Connecting implements Gesture {
    private final Scene scene;
    private final Node source;
    private final Set<NodeId> targets;
    private final BiConsumer<Edit, Rectangle> joining;
    private final Line2D line;

    Connecting(Scene scene, Node source, BiConsumer<Edit, Rectangle> joining) {
      this.scene = scene;
      this.source = source;
      this.joining = joining;
      targets = scene.diagram().targets(source).stream().map(Node::id).collect(Collectors.toSet());
      Rectangle handle = scene.handle(source);
      line =
          new Line2D.Double(
              handle.getCenterX(), handle.getCenterY(), handle.getCenterX(), handle.getCenterY());
    }

    @Override
    public void drag(Point2D point) {
      line.setLine(line.getP1(), point);
    }

    @Override
    public void release(Point2D point) {
      scene
          .nodeAt(point)
          .ifPresent(
              target ->
                  scene
                      .diagram()
                      .connections()
                      .apply(source, target)
                      .ifPresent(edit -> joining.accept(edit, scene.box(target))));
    }

    @Override
    public Set<NodeId> targets() {
      return targets;
    }

    @Override
    public Optional<Shape> trace() {
      return Optional.of(line);
    }
  }

  /** Carries a queued node to another place in a queue. */
  static final class Requeueing implements Gesture {
    private final Scene scene;
    private final Node source;
    private final Point2D start;
    private final BiConsumer<Edit, Rectangle> dropping;
    private Point2D now;

    Requeueing(Scene scene, Node source, Point2D start, BiConsumer<Edit, Rectangle> dropping) {
      this.scene = scene;
      this.source = source;
      this.start = start;
      this.dropping = dropping;
      now = start;
    }

    @Override
    public void drag(Point2D point) {
      now = point;
    }

    @Override
    public void release(Point2D point) {
      drag(point);
      target()
          .ifPresent(
              target -> edit(target).ifPresent(edit -> dropping.accept(edit, scene.box(target))));
    }

    @Override
    public Set<NodeId> targets() {
      return target().stream().map(Node::id).collect(Collectors.toSet());
    }

    @Override
    public Optional<Shape> trace() {
      Rectangle box = scene.box(source);
      box.translate((int) (now.getX() - start.getX()), (int) (now.getY() - start.getY()));
      return Optional.of(box);
    }

    /** The gap between two queued nodes counts as one of them, and not as their holder. */
    private Optional<Node> target() {
      Rectangle2D reach = new Rectangle2D.Double(now.getX() - 2, now.getY() - 2, 4, 4);
      return scene.diagram().allNodes().stream()
          .filter(node -> scene.box(node).intersects(reach))
          .reduce((under, over) -> over)
          .filter(node -> !scene.box(source).contains(now) && edit(node).isPresent());
    }

    private Optional<Edit> edit(Node target) {
      return scene.diagram().connections().apply(source, target);
    }
  }

  /** Selects the nodes that a box touches. */
  static final class Framing implements Gesture {
    private final DiagramModel model;
    private final Point2D start;
    private final Rectangle2D box = new Rectangle2D.Double();

    Framing(DiagramModel model, Point2D start) {
      this.model = model;
      this.start = start;
    }

    @Override
    public void drag(Point2D point) {
      box.setFrameFromDiagonal(start, point);
    }

    @Override
    public void release(Point2D point) {
      model.select(
          model.scene().diagram().nodes().stream()
              .filter(node -> model.scene().box(node).intersects(box))
              .toList());
    }

    @Override
    public Optional<Shape> trace() {
      return Optional.of(box);
    }
  }

  /** Slides the scene, so that the point that was pressed stays under the mouse. */
  record Panning(Viewport viewport, Point2D start) implements Gesture {
    @Override
    public void drag(Point2D point) {
      viewport.pan(
          (int) Math.round((start.getX() - point.getX()) * viewport.zoom()),
          (int) Math.round((start.getY() - point.getY()) * viewport.zoom()));
    }
  }
}
