package org.millwright.diagram.scene;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.millwright.diagram.Diagram;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Lane;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.Part;

/** A diagram whose nodes have positions. It is immutable, and reads nothing of the study. */
public final class Scene {
  private static final int MARGIN = 12;
  private static final double EDGE_REACH = 5;

  private final Diagram diagram;
  private final Map<Integer, Integer> widths;
  private final Map<NodeId, Rectangle> boxes = new LinkedHashMap<>();
  private final Map<NodeId, Rectangle> seats = new HashMap<>();
  private final Map<Lane, Rectangle> frames = new LinkedHashMap<>();
  private final Map<Edge.Ends, Route> routes;
  private final List<Panels.Panel> panels;

  private Scene(Diagram diagram, Map<Integer, Integer> widths, Map<NodeId, Spot> spots) {
    this.diagram = diagram;
    this.widths = widths;
    for (Node node : diagram.nodes()) {
      Spot spot = spots.get(node.id());
      Rectangle box =
          new Rectangle(spot.x(), spot.y(), widths.get(node.lane().column()), Metrics.height(node));
      boxes.put(node.id(), box);
      for (int place = 0; place < node.queue().size(); place++) {
        seats.put(node.queue().get(place).id(), Metrics.seat(node, box, place));
      }
      frames.merge(node.lane(), Panels.frame(box), Rectangle::union);
    }
    panels = Panels.of(frames, diagram.nodes(), node -> boxes.get(node.id()));
    routes = Detours.of(Curves.of(diagram.edges(), boxes), boxes, panels);
  }

  /** Follows the saved positions, or lays the diagram out automatically if it has none. */
  public static Scene of(Diagram diagram, Map<NodeId, Spot> saved) {
    boolean isPlaced =
        diagram.nodes().isEmpty()
            || diagram.nodes().stream().anyMatch(node -> saved.containsKey(node.id()));
    return new Scene(
        diagram,
        Metrics.widths(diagram.nodes()),
        isPlaced ? SavedLayout.of(diagram.nodes(), saved) : AutomaticLayout.of(diagram));
  }

  /** Returns the scene with some nodes moved. */
  public Scene moved(Collection<NodeId> nodes, int right, int down) {
    Map<NodeId, Spot> spots = spots();
    nodes.forEach(id -> spots.computeIfPresent(id, (same, spot) -> spot.moved(right, down)));
    return new Scene(diagram, widths, spots);
  }

  /** Returns what is shown. */
  public Diagram diagram() {
    return diagram;
  }

  /** Returns the position of every node. */
  public Map<NodeId, Spot> spots() {
    Map<NodeId, Spot> spots = new LinkedHashMap<>();
    boxes.forEach((id, box) -> spots.put(id, new Spot(box.x, box.y)));
    return spots;
  }

  /** Returns the area that holds everything, with a margin. */
  public Rectangle bounds() {
    Rectangle all =
        frames.values().stream()
            .reduce(Rectangle::union)
            .map(Rectangle::new)
            .orElseGet(Rectangle::new);
    routes.values().stream().flatMap(route -> route.bends().stream()).forEach(all::add);
    all.grow(MARGIN, MARGIN);
    return all;
  }

  /** Returns the box of a node, or an empty box at the middle of an edge. */
  public Rectangle box(Part part) {
    if (part instanceof Edge edge) {
      Point2D middle = route(edge).at(0.5);
      return new Rectangle((int) middle.getX(), (int) middle.getY(), 0, 0);
    }
    NodeId id = ((Node) part).id();
    return new Rectangle(boxes.getOrDefault(id, seats.get(id)));
  }

  /** Returns the points through which an edge goes round the nodes between its ends. */
  public List<Point2D> bends(Edge edge) {
    return route(edge).bends();
  }

  /** Tells whether a node is in the queue of another. */
  public boolean isQueued(Node node) {
    return seats.containsKey(node.id());
  }

  /** Tells whether a node has room for all of its text. */
  public boolean showsInFull(Node node) {
    return !isQueued(node) && Metrics.neededWidth(node) <= box(node).width;
  }

  /** Returns where a node's check box is, if it has one. */
  public Rectangle tickBox(Node node) {
    Rectangle box = box(node);
    return new Rectangle(
        box.x + Metrics.PADDING,
        box.y + (box.height - Metrics.TICK_SIZE) / 2,
        Metrics.TICK_SIZE,
        Metrics.TICK_SIZE);
  }

  /** Returns the handle that edges are drawn from. */
  public Rectangle handle(Node node) {
    Rectangle box = box(node);
    return new Rectangle(box.x + box.width - 7, box.y + box.height / 2 - 7, 14, 14);
  }

  /** Finds the node whose box or handle is at a point. */
  public Optional<Node> nodeAt(Point2D point) {
    return diagram.allNodes().stream()
        .filter(
            node -> box(node).contains(point) || (!isQueued(node) && handle(node).contains(point)))
        .reduce((under, over) -> over);
  }

  /** Finds the node at a point, or else the nearest edge that passes by. */
  public Optional<Part> partAt(Point2D point) {
    return nodeAt(point).<Part>map(node -> node).or(() -> edgeAt(point));
  }

  /** Tells whether any two lanes overlap, or are out of the order of their columns. */
  public boolean hasTangledLanes() {
    return frames.keySet().stream()
        .anyMatch(
            one ->
                frames.keySet().stream()
                    .anyMatch(
                        other ->
                            !one.equals(other)
                                && (frames.get(one).intersects(frames.get(other))
                                    || (one.column() < other.column()
                                        && frames.get(one).getMaxX() > frames.get(other).x))));
  }

  /** Returns the tinted areas of a lane. */
  public List<Rectangle> areas(Lane lane) {
    return panels.stream()
        .filter(panel -> panel.lane().equals(lane))
        .map(panel -> new Rectangle(panel.area()))
        .toList();
  }

  List<Panels.Panel> panels() {
    return panels;
  }

  Map<Lane, Rectangle> frames() {
    return frames;
  }

  Route route(Edge edge) {
    return routes.get(edge.ends());
  }

  private Optional<Edge> edgeAt(Point2D point) {
    ToDoubleFunction<Edge> distance = edge -> route(edge).distance(point);
    return diagram.edges().stream()
        .filter(
            edge ->
                Math.abs(point.getY() - route(edge).bounds().getCenterY())
                    <= route(edge).bounds().getHeight() / 2 + EDGE_REACH)
        .filter(edge -> distance.applyAsDouble(edge) <= EDGE_REACH)
        .min(Comparator.comparingDouble(distance));
  }
}
