package org.millwright.diagram.scene;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.millwright.diagram.Diagram;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Lane;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;

/**
 * Lays a diagram out with ELK Layered, a partition to a column. No two nodes overlap in the result,
 * and no two lanes.
 */
final class AutomaticLayout {
  /**
   * Up to this many nodes, a column is packed; a longer one spreads its neighbours along itself.
   */
  private static final int MOST_PACKED = 24;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final Map<NodeId, ElkNode> boxes = new LinkedHashMap<>();
  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final Diagram diagram;
  private final Set<NodeId> joined;
  private final Map<Integer, Integer> widths;

  private AutomaticLayout(Diagram diagram) {
    this.diagram = diagram;
    widths = Metrics.widths(diagram.nodes());
    joined =
        diagram.edges().stream()
            .flatMap(edge -> Stream.of(edge.ends().from(), edge.ends().to()))
            .collect(Collectors.toSet());
  }

  static Map<NodeId, Spot> of(Diagram diagram) {
    return diagram.hasOwnOrder()
        ? RowLayout.of(diagram.nodes())
        : new AutomaticLayout(diagram).run();
  }

  private Map<NodeId, Spot> run() {
    Map<Integer, Map<Lane, List<Node>>> columns =
        diagram.nodes().stream()
            .collect(
                Collectors.groupingBy(
                    node -> node.lane().column(),
                    TreeMap::new,
                    Collectors.groupingBy(Node::lane, LinkedHashMap::new, Collectors.toList())));
    columns.values().forEach(this::addColumn);
    for (Edge edge : diagram.edges()) {
      // Today's practice would pull the result's nodes apart.
      if (edge.ends().style() != Edge.Style.DASHED || !hasSolidEdge(edge.ends().from())) {
        ElkGraphUtil.createSimpleEdge(boxes.get(edge.ends().from()), boxes.get(edge.ends().to()));
      }
    }
    boolean isPacked =
        columns.values().stream()
            .allMatch(lanes -> lanes.values().stream().mapToInt(List::size).sum() <= MOST_PACKED);
    configure(isPacked);
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    return spots();
  }

  private boolean hasSolidEdge(NodeId from) {
    return diagram.edges().stream()
        .anyMatch(
            edge -> edge.ends().from().equals(from) && edge.ends().style() == Edge.Style.SOLID);
  }

  private void addColumn(Map<Lane, List<Node>> lanes) {
    // With no crossings to avoid, ELK would shuffle a column.
    boolean keepsOrder =
        lanes.size() > 1
            || lanes.keySet().stream().anyMatch(Lane::keepsOrder)
            || lanes.values().stream()
                .flatMap(List::stream)
                .noneMatch(node -> joined.contains(node.id()));
    for (List<Node> lane : lanes.values()) {
      for (Node node : lane) {
        ElkNode box = ElkGraphUtil.createNode(graph);
        // The first node of a stacked lane holds the room for the lane's title.
        int title =
            lanes.size() > 1 && node.equals(lane.get(0)) ? Metrics.LANE_GAP - Metrics.NODE_GAP : 0;
        box.setDimensions(1, Metrics.height(node) + title);
        box.setProperty(LayeredOptions.PARTITIONING_PARTITION, node.lane().column());
        if (keepsOrder) {
          box.setProperty(LayeredOptions.POSITION, new KVector(0, boxes.size()));
        }
        boxes.put(node.id(), box);
      }
    }
  }

  private void configure(boolean isPacked) {
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.PARTITIONING_ACTIVATE, true);
    graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, true);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, (double) Metrics.NODE_GAP);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        isPacked ? NodePlacementStrategy.SIMPLE : NodePlacementStrategy.LINEAR_SEGMENTS);
  }

  /** ELK spaces its layers for straight edges; curves need only an even gap. */
  private Map<NodeId, Spot> spots() {
    Map<Long, List<Node>> layers =
        diagram.nodes().stream()
            .collect(
                Collectors.groupingBy(
                    node -> Math.round(boxes.get(node.id()).getX()),
                    TreeMap::new,
                    Collectors.toList()));
    Map<NodeId, Spot> spots = new HashMap<>();
    int left = 0;
    for (List<Node> layer : layers.values()) {
      for (Node node : layer) {
        ElkNode box = boxes.get(node.id());
        spots.put(
            node.id(),
            new Spot(left, (int) Math.round(box.getY() + box.getHeight()) - Metrics.height(node)));
      }
      left +=
          layer.stream().mapToInt(node -> widths.get(node.lane().column())).max().orElseThrow()
              + Metrics.COLUMN_GAP;
    }
    return spots;
  }
}
