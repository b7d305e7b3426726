package org.millwright.workbench.diagram;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.Set;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.scene.Scene;

/** What the mouse is doing between a press and its release. Points are in the scene. */
interface Gesture {
  /** The mouse is doing nothing. */
  Gesture NONE = point -> {};

  void drag(Point2D point);

  default void release(Point2D point) {}

  /** Returns the scene to show meanwhile. */
  default Scene preview(Scene scene) {
    return scene;
  }

  /** Returns the nodes that the gesture may end on. */
  default Set<NodeId> targets() {
    return Set.of();
  }

  /** Returns a line or a box to draw over the scene. */
  default Optional<Shape> trace() {
    return Optional.empty();
  }
}
