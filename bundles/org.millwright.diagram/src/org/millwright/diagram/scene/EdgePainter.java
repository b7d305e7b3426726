package org.millwright.diagram.scene;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Lane;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;
import org.millwright.report.chart.Palette;

/** Paints edges, and those of their labels that find room. */
record EdgePainter(Scene scene, Palette palette, Highlights highlights, Rectangle visible) {
  private static final float WIDEST = 9;
  private static final int LABEL_HEIGHT = 15;
  private static final int LABEL_GAP = 11;
  private static final double[] LABEL_PLACES = {0.22, 0.35, 0.5, 0.65, 0.78};

  void paintLines(Graphics2D graphics) {
    Map<NodeId, Lane> lanes =
        scene.diagram().nodes().stream().collect(Collectors.toMap(Node::id, Node::lane));
    boolean hasStress =
        scene.diagram().edges().stream().anyMatch(highlights::stresses)
            && !allLeadsToTheSelection();
    // Later edges cover earlier ones.
    Comparator<Edge> order =
        Comparator.comparing(highlights::stresses)
            .thenComparing(edge -> edge.ends().style() == Edge.Style.SOLID)
            .thenComparingDouble(Edge::weight);
    for (Edge edge : inSight().sorted(order).toList()) {
      Edge.Style style = edge.ends().style();
      Color colour =
          style == Edge.Style.SOLID
              ? colour(lanes.get(edge.ends().from()), lanes.get(edge.ends().to()))
              : palette.faintInk();
      double strength =
          style == Edge.Style.FAINT ? 0.2 : 0.4 + 0.35 * Math.min(1, 2 * edge.weight());
      graphics.setColor(
          palette.tint(
              colour, highlights.stresses(edge) ? 1 : hasStress ? strength / 2.5 : strength));
      line(edge, graphics);
    }
  }

  void paintLabels(Graphics2D graphics) {
    List<Rectangle2D> taken = new ArrayList<>();
    scene.diagram().nodes().stream()
        .map(scene::box)
        .filter(visible::intersects)
        .forEach(taken::add);
    scene
        .frames()
        .values()
        .forEach(
            frame -> taken.add(new Rectangle(frame.x, frame.y, frame.width, Metrics.FRAME_TITLE)));
    graphics.setFont(Metrics.SMALL);
    graphics.setStroke(new BasicStroke(1));
    inSight()
        .filter(
            edge ->
                !edge.label().text().isEmpty()
                    && (edge.label().isAlwaysShown() || highlights.stresses(edge)))
        .sorted(Comparator.comparing(edge -> !highlights.stresses(edge)))
        .forEachOrdered(
            edge ->
                room(edge, taken)
                    .ifPresent(
                        box -> {
                          taken.add(box);
                          graphics.setColor(palette.paper());
                          graphics.fill(ScenePainter.rounded(box, 8));
                          graphics.setColor(palette.rule());
                          graphics.draw(ScenePainter.rounded(box, 8));
                          graphics.setColor(palette.ink());
                          graphics.drawString(
                              edge.label().text(),
                              (float) box.getX() + 5,
                              (float) box.getMaxY() - 3.5f);
                        }));
  }

  /** An edge has the colour of its source, unless its target's column has several to tell apart. */
  private Color colour(Lane from, Lane to) {
    boolean isSorted =
        scene.frames().keySet().stream().filter(lane -> lane.column() == to.column()).count() > 1;
    return palette.colour((isSorted ? to : from).colour());
  }

  /** Then every edge has a part in what is selected, as with the lots that serve an order. */
  private boolean allLeadsToTheSelection() {
    Set<NodeId> sources =
        scene.diagram().edges().stream()
            .map(edge -> edge.ends().from())
            .collect(Collectors.toSet());
    return highlights.nodes().size() == 1
        && scene.diagram().edges().stream()
            .map(edge -> edge.ends().to())
            .allMatch(end -> sources.contains(end) != highlights.nodes().contains(end));
  }

  private Stream<Edge> inSight() {
    return scene.diagram().edges().stream()
        .filter(
            edge -> {
              Rectangle reach = scene.route(edge).bounds().getBounds();
              reach.grow(1, 1);
              return reach.intersects(visible);
            });
  }

  private void line(Edge edge, Graphics2D graphics) {
    float width =
        1
            + (WIDEST - 1) * (float) edge.weight()
            + (highlights.edge().equals(Optional.of(edge.ends())) ? 1.5f : 0);
    float[] dashes = edge.ends().style() == Edge.Style.DASHED ? new float[] {5, 4} : null;
    graphics.setStroke(
        new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    Route route = scene.route(edge);
    Path2D line = new Path2D.Double();
    route.pieces().subList(0, route.pieces().size() - 1).forEach(piece -> line.append(piece, true));
    CubicCurve2D curve = (CubicCurve2D) route.last().clone();
    double head = 4 + width / 2;
    double right = Math.signum(curve.getX2() - curve.getCtrlX2());
    double down = Math.signum(curve.getY2() - curve.getCtrlY2());
    Path2D arrow = new Path2D.Double();
    arrow.moveTo(curve.getX2(), curve.getY2());
    arrow.lineTo(
        curve.getX2() - head * (right + 0.65 * down), curve.getY2() - head * (down + 0.65 * right));
    arrow.lineTo(
        curve.getX2() - head * (right - 0.65 * down), curve.getY2() - head * (down - 0.65 * right));
    curve.setCurve(
        curve.getP1(),
        curve.getCtrlP1(),
        curve.getCtrlP2(),
        new Point2D.Double(curve.getX2() - right * (head - 1), curve.getY2() - down * (head - 1)));
    line.append(curve, true);
    graphics.draw(line);
    graphics.fill(arrow);
  }

  private Optional<Rectangle2D> room(Edge edge, List<Rectangle2D> taken) {
    double width = Metrics.width(edge.label().text(), Metrics.SMALL) + 10;
    // The edges of a selected node are crowded at that node, and apart at their other ends.
    boolean isAtEnd =
        !edge.label().isAlwaysShown() && highlights.nodes().contains(edge.ends().from());
    Route route = scene.route(edge);
    CubicCurve2D curve = isAtEnd ? route.last() : route.first();
    Point2D beside =
        isAtEnd
            ? new Point2D.Double(curve.getX2() - width / 2 - LABEL_GAP, curve.getY2())
            : new Point2D.Double(curve.getX1() + width / 2 + LABEL_GAP, curve.getY1());
    return Stream.concat(
            Stream.of(beside).filter(any -> curve.getCtrlX1() > curve.getX1()),
            Arrays.stream(LABEL_PLACES).mapToObj(share -> route.at(isAtEnd ? 1 - share : share)))
        .<Rectangle2D>map(
            centre ->
                new Rectangle2D.Double(
                    centre.getX() - width / 2,
                    centre.getY() - LABEL_HEIGHT / 2.0,
                    width,
                    LABEL_HEIGHT))
        .filter(box -> taken.stream().noneMatch(box::intersects))
        .findFirst();
  }
}
