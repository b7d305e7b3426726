package org.millwright.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A study as a picture, with no positions.
 *
 * @param nodes the boxes
 * @param edges the arrows, each between two of the nodes
 * @param tools the palette
 * @param choices the ways to look at the study
 * @param connections the edit that joins one node to another, if that is legal
 * @param hint a sentence on how to read the picture, or on how to begin it
 */
public record Diagram(
    List<Node> nodes,
    List<Edge> edges,
    List<Tool> tools,
    List<Choice> choices,
    BiFunction<Node, Node, Optional<Edit>> connections,
    String hint) {
  static final BiFunction<Node, Node, Optional<Edit>> NO_CONNECTIONS =
      (from, to) -> Optional.empty();

  /** Copies the lists. */
  public Diagram {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
    tools = List.copyOf(tools);
    choices = List.copyOf(choices);
  }

  /** Returns an empty diagram with a hint. */
  public static Diagram saying(String hint) {
    return new Diagram(List.of(), List.of(), List.of(), List.of(), NO_CONNECTIONS, hint);
  }

  /** Tells whether its kind lets any nodes be joined at all. */
  public boolean offersConnections() {
    return connections != NO_CONNECTIONS;
  }

  /** Returns the nodes, each followed by those in its queue. */
  public List<Node> allNodes() {
    return nodes.stream()
        .flatMap(node -> Stream.concat(Stream.of(node), node.queue().stream()))
        .toList();
  }

  /** Tells whether the kind has given every node its place from the top. */
  public boolean hasOwnOrder() {
    return !nodes.isEmpty() && nodes.stream().allMatch(node -> node.row().isPresent());
  }

  /** Returns the nodes that a node may be joined to. */
  public List<Node> targets(Node source) {
    return allNodes().stream().filter(node -> connections.apply(source, node).isPresent()).toList();
  }
}
