package org.millwright.diagram.scene;

import java.awt.Rectangle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;

/**
 * Follows the positions that a user has saved. A node that has none joins the foot of its lane, and
 * one that would cover another moves down.
 */
final class SavedLayout {
  private final List<Node> nodes;
  private final Map<Integer, Integer> widths;
  private final Map<Node, Rectangle> boxes = new LinkedHashMap<>();

  private SavedLayout(List<Node> nodes) {
    this.nodes = nodes;
    widths = Metrics.widths(nodes);
  }

  static Map<NodeId, Spot> of(List<Node> nodes, Map<NodeId, Spot> saved) {
    return new SavedLayout(nodes).run(saved);
  }

  private Map<NodeId, Spot> run(Map<NodeId, Spot> saved) {
    nodes.stream()
        .filter(node -> saved.containsKey(node.id()))
        .sorted(Comparator.comparingInt(node -> saved.get(node.id()).y()))
        .forEach(node -> settle(node, saved.get(node.id())));
    nodes.stream().filter(node -> !saved.containsKey(node.id())).forEach(this::join);
    // Making room for a newcomer may push a node onto one that was saved in another column.
    Map<Node, Rectangle> pushed = new LinkedHashMap<>(boxes);
    boxes.clear();
    pushed.keySet().stream()
        .sorted(Comparator.comparingInt(node -> pushed.get(node).y))
        .forEach(node -> settle(node, new Spot(pushed.get(node).x, pushed.get(node).y)));
    Map<NodeId, Spot> spots = new HashMap<>();
    boxes.forEach((node, box) -> spots.put(node.id(), new Spot(box.x, box.y)));
    return spots;
  }

  private void join(Node node) {
    int column = node.lane().column();
    Optional<Rectangle> lastOfLane = lowest(other -> other.lane().equals(node.lane()));
    if (lastOfLane.isPresent()) {
      Rectangle last = lastOfLane.get();
      boxes.forEach(
          (other, box) -> {
            if (other.lane().column() == column && box.y > last.y) {
              box.translate(0, Metrics.height(node) + Metrics.NODE_GAP);
            }
          });
      settle(node, new Spot(last.x, last.y + last.height + Metrics.NODE_GAP));
    } else {
      settle(
          node,
          lowest(other -> other.lane().column() == column)
              .map(last -> new Spot(last.x, last.y + last.height + Metrics.LANE_GAP))
              .orElseGet(() -> openColumn(column)));
    }
  }

  /** Returns the top of a new column, and moves the later columns out of its way. */
  private Spot openColumn(int column) {
    int left =
        boxes.entrySet().stream()
            .filter(entry -> entry.getKey().lane().column() < column)
            .mapToInt(entry -> entry.getValue().x + entry.getValue().width + Metrics.COLUMN_GAP)
            .max()
            .orElse(0);
    List<Rectangle> later =
        boxes.entrySet().stream()
            .filter(entry -> entry.getKey().lane().column() > column)
            .map(Map.Entry::getValue)
            .toList();
    int lack =
        left
            + widths.get(column)
            + Metrics.COLUMN_GAP
            - later.stream().mapToInt(box -> box.x).min().orElse(0);
    later.forEach(box -> box.translate(Math.max(0, lack), 0));
    return new Spot(left, boxes.values().stream().mapToInt(box -> box.y).min().orElse(0));
  }

  private Optional<Rectangle> lowest(Predicate<Node> among) {
    return boxes.entrySet().stream()
        .filter(entry -> among.test(entry.getKey()))
        .map(Map.Entry::getValue)
        .max(Comparator.comparingInt(box -> box.y));
  }

  private void settle(Node node, Spot spot) {
    Rectangle box =
        new Rectangle(spot.x(), spot.y(), widths.get(node.lane().column()), Metrics.height(node));
    boxes.values().stream()
        .sorted(Comparator.comparingInt(other -> other.y))
        .forEachOrdered(
            other -> {
              if (other.intersects(box)) {
                box.y = other.y + other.height + Metrics.NODE_GAP;
              }
            });
    boxes.put(node, box);
  }
}
