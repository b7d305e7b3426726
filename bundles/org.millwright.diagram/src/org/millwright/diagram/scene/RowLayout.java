package org.millwright.diagram.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;

/** Lays out a diagram whose kind has given each node a row. */
final class RowLayout {
  private static final int ROW_HEIGHT = 38;
  private static final int COLUMN_GAP = 90;

  private RowLayout() {}

  static Map<NodeId, Spot> of(List<Node> nodes) {
    Map<Integer, Integer> lefts = new HashMap<>();
    int left = 0;
    for (Map.Entry<Integer, Integer> column : new TreeMap<>(Metrics.widths(nodes)).entrySet()) {
      lefts.put(column.getKey(), left);
      left += column.getValue() + COLUMN_GAP;
    }
    return nodes.stream()
        .collect(
            Collectors.toMap(
                Node::id,
                node ->
                    new Spot(
                        lefts.get(node.lane().column()),
                        node.row().orElseThrow() * ROW_HEIGHT - Metrics.height(node) / 2)));
  }
}
