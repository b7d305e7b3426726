package org.millwright.diagram.scene;

import java.awt.Rectangle;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.diagram.Edge;
import org.millwright.diagram.NodeId;

/**
 * Routes edges as curves, which fan out along the sides of their nodes so that they do not cross
 * there.
 */
final class Curves {
  private static final double LEAST_BEND = 45;

  /** A side of a node, by the direction that points out of it. */
  private enum Side {
    LEFT(-1, 0),
    RIGHT(1, 0),
    TOP(0, -1),
    BOTTOM(0, 1);
    private final int right;
    private final int down;

    Side(int right, int down) {
      this.right = right;
      this.down = down;
    }

    static Side facing(Rectangle near, Rectangle far) {
      if (far.x >= near.getMaxX() || far.getMaxX() <= near.x) {
        return far.x > near.x ? RIGHT : LEFT;
      }
      return far.y > near.y ? BOTTOM : TOP;
    }

    Point2D at(Rectangle box, double share) {
      return new Point2D.Double(
          box.x + box.width * (right == 0 ? share : (right + 1) / 2.0),
          box.y + box.height * (down == 0 ? share : (down + 1) / 2.0));
    }
  }

  /** One end of an edge. */
  private record End(Edge.Ends edge, NodeId near, NodeId far) {}

  private record Port(NodeId node, Side side) {}

  private Curves() {}

  static Map<Edge.Ends, Route> of(List<Edge> edges, Map<NodeId, Rectangle> boxes) {
    Map<End, Point2D> points = fan(edges, boxes);
    Map<Edge.Ends, Route> curves = new LinkedHashMap<>();
    for (Edge each : edges) {
      Edge.Ends edge = each.ends();
      Point2D start = points.get(new End(edge, edge.from(), edge.to()));
      Point2D end = points.get(new End(edge, edge.to(), edge.from()));
      Side side = Side.facing(boxes.get(edge.from()), boxes.get(edge.to()));
      double right = side.right * Math.max(LEAST_BEND, Math.abs(end.getX() - start.getX()) / 2);
      double down = side.down * Math.max(1, Math.abs(end.getY() - start.getY()) / 2);
      curves.put(
          edge,
          new Route(
              List.of(
                  new CubicCurve2D.Double(
                      start.getX(),
                      start.getY(),
                      start.getX() + right,
                      start.getY() + down,
                      end.getX() - right,
                      end.getY() - down,
                      end.getX(),
                      end.getY()))));
    }
    return curves;
  }

  private static Map<End, Point2D> fan(List<Edge> edges, Map<NodeId, Rectangle> boxes) {
    Map<End, Point2D> points = new HashMap<>();
    edges.stream()
        .map(Edge::ends)
        .flatMap(
            edge ->
                Stream.of(
                    new End(edge, edge.from(), edge.to()), new End(edge, edge.to(), edge.from())))
        .sorted(Comparator.comparingDouble(end -> boxes.get(end.far()).getCenterY()))
        .collect(
            Collectors.groupingBy(
                end ->
                    new Port(end.near(), Side.facing(boxes.get(end.near()), boxes.get(end.far())))))
        .forEach(
            (port, bundle) -> {
              for (int index = 0; index < bundle.size(); index++) {
                points.put(
                    bundle.get(index),
                    port.side().at(boxes.get(port.node()), (index + 1.0) / (bundle.size() + 1)));
              }
            });
    return points;
  }
}
