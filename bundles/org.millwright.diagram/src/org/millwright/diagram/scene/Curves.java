package org.millwright.diagram.scene;

import java.awt.Rectangle;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.millwright.diagram.Edge;
import org.millwright.diagram.NodeId;

/**
 * Routes edges as curves, which fan out along the sides of their nodes so that they do not cross
 * there.
 */
final class Curves {
  private static final double LEAST_BEND = 45;
  private static final double LOOP_HEIGHT = 40;

  private Curves() {}

  static Map<Edge.Ends, CubicCurve2D> of(List<Edge> edges, Map<NodeId, Rectangle> boxes) {
    Map<Edge.Ends, Double> starts = fan(edges, boxes, Edge.Ends::from, Edge.Ends::to);
    Map<Edge.Ends, Double> ends = fan(edges, boxes, Edge.Ends::to, Edge.Ends::from);
    Map<Edge.Ends, CubicCurve2D> curves = new HashMap<>();
    starts.forEach(
        (edge, start) -> {
          double left = boxes.get(edge.from()).getMaxX();
          double right = boxes.get(edge.to()).getMinX();
          double end = ends.get(edge);
          double bend = Math.max(LEAST_BEND, Math.abs(right - left) / 2);
          // An edge that runs backwards arches over what lies between its ends.
          double arch = right < left ? 2 * LOOP_HEIGHT : 0;
          curves.put(
              edge,
              new CubicCurve2D.Double(
                  left, start, left + bend, start - arch, right - bend, end - arch, right, end));
        });
    return curves;
  }

  /** Returns the point at a share of the way along a curve. */
  static Point2D at(CubicCurve2D curve, double share) {
    double rest = 1 - share;
    double first = rest * rest * rest;
    double second = 3 * rest * rest * share;
    double third = 3 * rest * share * share;
    double last = share * share * share;
    return new Point2D.Double(
        first * curve.getX1()
            + second * curve.getCtrlX1()
            + third * curve.getCtrlX2()
            + last * curve.getX2(),
        first * curve.getY1()
            + second * curve.getCtrlY1()
            + third * curve.getCtrlY2()
            + last * curve.getY2());
  }

  static double distance(CubicCurve2D curve, Point2D point) {
    int pieces = 24;
    return IntStream.range(0, pieces)
        .mapToDouble(
            piece ->
                new Line2D.Double(
                        at(curve, (double) piece / pieces), at(curve, (piece + 1.0) / pieces))
                    .ptSegDist(point))
        .min()
        .orElseThrow();
  }

  private static Map<Edge.Ends, Double> fan(
      List<Edge> edges,
      Map<NodeId, Rectangle> boxes,
      Function<Edge.Ends, NodeId> near,
      Function<Edge.Ends, NodeId> far) {
    Map<Edge.Ends, Double> heights = new HashMap<>();
    edges.stream()
        .map(Edge::ends)
        .sorted(Comparator.comparingInt(edge -> boxes.get(far.apply(edge)).y))
        .collect(Collectors.groupingBy(near))
        .forEach(
            (node, bundle) -> {
              Rectangle box = boxes.get(node);
              for (int index = 0; index < bundle.size(); index++) {
                heights.put(
                    bundle.get(index), box.y + box.height * (index + 1.0) / (bundle.size() + 1));
              }
            });
    return heights;
  }
}
