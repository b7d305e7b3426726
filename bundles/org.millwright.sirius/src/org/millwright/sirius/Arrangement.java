package org.millwright.sirius;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Node;
import org.millwright.diagram.scene.Scene;
import org.millwright.sirius.internal.Drawing;
import org.millwright.sirius.internal.View;

/** Where the built-in editor's automatic layout would put each shape of a Sirius diagram. */
public final class Arrangement {
  /** Sirius needs more room than the built-in editor for the same text. */
  private static final double STRETCH = 1.2;

  private static final int MARGIN = 12;
  private static final int TITLE = 26;
  private static final int NOTE_HEIGHT = 62;
  private static final int TOP = NOTE_HEIGHT + TITLE + 2 * MARGIN;
  private static final int LANE_WIDTH = 190;

  private final Drawing drawing;
  private final Scene scene;
  private final Rectangle whole;
  private final List<String> emptyLanes = new ArrayList<>();

  private Arrangement(Drawing drawing) {
    this.drawing = drawing;
    scene = Scene.of(drawing.diagram(), Map.of());
    whole =
        scene.diagram().nodes().stream()
            .map(scene::box)
            .reduce(Rectangle::union)
            .orElseGet(Rectangle::new);
  }

  /** Lays out the study of a diagram. */
  public static Arrangement of(EObject diagram) {
    return new Arrangement(Drawing.of(new View(diagram).target()));
  }

  /** Returns the box of a node, a lane or a note, from the corner of the diagram. */
  public Rectangle box(EObject shape) {
    View view = new View(shape);
    return drawing
        .node(view.target())
        .filter(any -> !view.isLevel())
        .map(this::stretched)
        .orElseGet(
            () ->
                switch (view.mapping()) {
                  case "Hint" -> note(0);
                  case "Verdict" -> note(1);
                  default -> lane(view.lane());
                });
  }

  /** Returns the points through which an edge goes round other shapes, from that corner too. */
  public List<Point> bends(EObject edge) {
    return drawing.part(new View(edge)).stream()
        .filter(Edge.class::isInstance)
        .flatMap(part -> scene.bends((Edge) part).stream())
        .map(this::stretched)
        .toList();
  }

  private Rectangle stretched(Node node) {
    Rectangle box = scene.box(node);
    return new Rectangle(
        stretched(box.getLocation()), new Dimension(stretched(box.width), stretched(box.height)));
  }

  private Point stretched(Point2D point) {
    return new Point(
        2 * MARGIN + stretched(point.getX() - whole.x), TOP + stretched(point.getY() - whole.y));
  }

  private static int stretched(double length) {
    return (int) Math.round(STRETCH * length);
  }

  private Rectangle note(int place) {
    int width = 2 * LANE_WIDTH + 2 * MARGIN;
    return new Rectangle(MARGIN + place * (width + MARGIN), MARGIN, width, NOTE_HEIGHT);
  }

  /** A lane with nothing in it goes below the others, ready for what is added. */
  private Rectangle lane(String title) {
    return scene.diagram().nodes().stream()
        .filter(node -> node.lane().title().equals(title))
        .map(this::stretched)
        .reduce(Rectangle::union)
        .map(
            nodes ->
                new Rectangle(
                    nodes.x - MARGIN,
                    nodes.y - TITLE,
                    nodes.width + 2 * MARGIN,
                    nodes.height + TITLE + MARGIN))
        .orElseGet(
            () -> {
              if (!emptyLanes.contains(title)) {
                emptyLanes.add(title);
              }
              return new Rectangle(
                  MARGIN + emptyLanes.indexOf(title) * (LANE_WIDTH + 3 * MARGIN),
                  TOP + stretched(whole.height) + 2 * MARGIN,
                  LANE_WIDTH + 2 * MARGIN,
                  TOP);
            });
  }
}
