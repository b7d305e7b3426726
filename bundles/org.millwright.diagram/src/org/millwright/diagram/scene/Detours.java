package org.millwright.diagram.scene;

import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.millwright.diagram.Edge;
import org.millwright.diagram.NodeId;

/**
 * Leads edges round the nodes between their ends, since an edge that passes behind a node seems to
 * end there. In each column that it crosses, such an edge takes the opening nearest to its straight
 * line. Edges that share an opening run side by side.
 */
final class Detours {
  /** The room that a curve needs beside a column, to turn. */
  private static final int TURN = 24;

  private static final double SPACING = 8;

  /** How much further an edge goes to avoid squeezing between two packed nodes. */
  private static final double SQUEEZE = 40;

  /** A level way across a column. The one above it has no top, and the one below no bottom. */
  private record Opening(double left, double right, double top, double bottom) {
    double cost(double height) {
      return Math.max(0, Math.max(top - height, height - bottom))
          + (bottom - top > Metrics.NODE_GAP ? 0 : SQUEEZE);
    }
  }

  /** An edge in an opening, with the height of its straight line there. */
  private record Crossing(Edge.Ends edge, double height) {}

  private final Map<NodeId, Rectangle> boxes;
  private final List<Rectangle> obstacles;
  private final Map<Opening, List<Crossing>> crossings = new HashMap<>();

  private Detours(Map<NodeId, Rectangle> boxes, List<Panels.Panel> panels) {
    this.boxes = boxes;
    obstacles =
        Stream.concat(boxes.values().stream(), panels.stream().map(Panels.Panel::title))
            .sorted(Comparator.comparingInt(box -> box.x))
            .toList();
  }

  /** Takes one curve for each edge, and replaces those that cross a node or a lane's title. */
  static Map<Edge.Ends, Route> of(
      Map<Edge.Ends, Route> direct, Map<NodeId, Rectangle> boxes, List<Panels.Panel> panels) {
    Detours detours = new Detours(boxes, panels);
    direct.forEach(detours::plan);
    Map<Edge.Ends, Route> routes = new HashMap<>(direct);
    detours
        .bends()
        .forEach(
            (edge, points) -> {
              Point2D start = direct.get(edge).first().getP1();
              points.add(start);
              points.add(direct.get(edge).last().getP2());
              points.sort(
                  Comparator.comparingDouble(point -> Math.abs(point.getX() - start.getX())));
              routes.put(edge, Route.through(points));
            });
    return routes;
  }

  private void plan(Edge.Ends edge, Route direct) {
    Line2D straight =
        new Line2D.Double(
            direct.first().getX1(),
            boxes.get(edge.from()).getCenterY(),
            direct.last().getX2(),
            boxes.get(edge.to()).getCenterY());
    double left = Math.min(straight.getX1(), straight.getX2()) + TURN;
    double right = Math.max(straight.getX1(), straight.getX2()) - TURN;
    if (right - left < Metrics.NARROWEST) {
      return;
    }
    List<Rectangle> between =
        obstacles.stream().filter(box -> box.x >= left && box.getMaxX() <= right).toList();
    if (!isBlocked(direct, straight, between)) {
      return;
    }
    double slope = (straight.getY2() - straight.getY1()) / (straight.getX2() - straight.getX1());
    for (List<Rectangle> column : columns(between)) {
      double height = straight.getY1() + slope * (column.get(0).getCenterX() - straight.getX1());
      Opening nearest =
          openings(column).stream()
              .min(Comparator.comparingDouble(opening -> opening.cost(height)))
              .orElseThrow();
      crossings.computeIfAbsent(nearest, any -> new ArrayList<>()).add(new Crossing(edge, height));
    }
  }

  /** Sirius draws the straight line in place of the curve, so both must be clear. */
  private static boolean isBlocked(Route direct, Line2D straight, List<Rectangle> between) {
    return between.stream().anyMatch(straight::intersects)
        || direct.chords().stream().anyMatch(chord -> between.stream().anyMatch(chord::intersects));
  }

  /** Takes boxes from left to right, and groups those with no room for a turn between them. */
  private static List<List<Rectangle>> columns(List<Rectangle> between) {
    List<List<Rectangle>> columns = new ArrayList<>();
    double right = Double.NEGATIVE_INFINITY;
    for (Rectangle box : between) {
      if (box.x > right + TURN) {
        columns.add(new ArrayList<>());
      }
      columns.get(columns.size() - 1).add(box);
      right = Math.max(right, box.getMaxX());
    }
    return columns;
  }

  private static List<Opening> openings(List<Rectangle> column) {
    Rectangle whole = column.stream().reduce(Rectangle::union).orElseThrow();
    List<Opening> openings = new ArrayList<>();
    double top = Double.NEGATIVE_INFINITY;
    for (Rectangle box : column.stream().sorted(Comparator.comparingInt(each -> each.y)).toList()) {
      if (box.y > top) {
        openings.add(new Opening(whole.x, whole.getMaxX(), top, box.y));
      }
      top = Math.max(top, box.getMaxY());
    }
    openings.add(new Opening(whole.x, whole.getMaxX(), top, Double.POSITIVE_INFINITY));
    return openings;
  }

  /** Returns where each edge enters and leaves its openings, in no order. */
  private Map<Edge.Ends, List<Point2D>> bends() {
    Map<Edge.Ends, List<Point2D>> bends = new HashMap<>();
    crossings.forEach(
        (opening, bundle) -> {
          bundle.sort(Comparator.comparingDouble(Crossing::height));
          int gaps = bundle.size() + 1;
          double spacing = Math.min(SPACING, (opening.bottom() - opening.top()) / gaps);
          double wanted = bundle.stream().mapToDouble(Crossing::height).average().orElseThrow();
          double height =
              Math.max(
                  opening.top(),
                  Math.min(opening.bottom() - gaps * spacing, wanted - gaps * spacing / 2));
          for (Crossing crossing : bundle) {
            height += spacing;
            List<Point2D> points = bends.computeIfAbsent(crossing.edge(), any -> new ArrayList<>());
            points.add(new Point2D.Double(opening.left(), height));
            points.add(new Point2D.Double(opening.right(), height));
          }
        });
    return bends;
  }
}
