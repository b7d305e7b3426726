package org.millwright.diagram.scene;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.millwright.diagram.Edge;
import org.millwright.diagram.NodeId;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problem;

/**
 * What an editor adds to the picture.
 *
 * @param nodes the selected nodes
 * @param edge the selected edge
 * @param targets the nodes that an edge being drawn may end on
 * @param source the node whose handle is shown
 * @param problems the gravest problem of a row, if it has any
 */
public record Highlights(
    Set<NodeId> nodes,
    Optional<Edge.Ends> edge,
    Set<NodeId> targets,
    Optional<NodeId> source,
    Function<Element, Optional<Problem.Severity>> problems) {
  /** For a picture that is only looked at. */
  public static final Highlights NONE =
      new Highlights(
          Set.of(), Optional.empty(), Set.of(), Optional.empty(), row -> Optional.empty());

  /** Copies the sets. */
  public Highlights {
    nodes = Set.copyOf(nodes);
    targets = Set.copyOf(targets);
  }

  boolean stresses(Edge candidate) {
    Edge.Ends ends = candidate.ends();
    return edge.map(ends::equals)
        .orElseGet(() -> nodes.contains(ends.from()) || nodes.contains(ends.to()));
  }
}
