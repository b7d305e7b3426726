package org.millwright.sirius;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Node;
import org.millwright.model.core.Stage;
import org.millwright.sirius.internal.Drawing;
import org.millwright.sirius.internal.View;

/** What the mappings show. The first parameter of each service is the semantic element. */
public final class ViewServices {
  private static final int WIDEST_EDGE = 6;

  /**
   * The lanes of a line and of single cutting. The other diagrams of their kinds have lanes that
   * vary.
   */
  private static final Set<String> USUAL_LANES = Set.of("Line", "Cables", "Casing lengths");

  /** Returns the nodes of the lane that a container's mapping is named after. */
  public List<EObject> nodes(EObject study, EObject container) {
    Drawing drawing = Drawing.of(study);
    View lane = new View(container);
    drawing.showResults(lane.showsResults());
    return drawing.diagram().nodes().stream()
        .filter(node -> node.lane().title().equals(lane.lane()))
        .map(node -> drawing.semantic(node.id()))
        .toList();
  }

  /** Returns the queue of a node. */
  public List<EObject> queue(EObject holder) {
    return node(holder).stream()
        .flatMap(node -> node.queue().stream())
        .map(node -> Drawing.of(holder).semantic(node.id()))
        .toList();
  }

  /** Returns where the edges from a node lead. */
  public List<EObject> targets(EObject source) {
    return ends(source, false);
  }

  /** Returns where the edges of today's practice lead. */
  public List<EObject> todaysTargets(EObject source) {
    return ends(source, true);
  }

  /** Returns the row whose cells the Properties view shows for a node. */
  public EObject subject(EObject semantic) {
    return node(semantic).flatMap(Node::subject).orElse(Drawing.of(semantic).study());
  }

  /** Returns that row for an edge. */
  public EObject subject(EObject source, EObject view) {
    return edge(source, view).flatMap(Edge::subject).orElse(Drawing.of(source).study());
  }

  /** Returns a node's name. */
  public String title(EObject semantic) {
    return node(semantic).map(node -> node.caption().title()).orElse("");
  }

  /** Returns a node's check box, name and figure, over its details. */
  public String label(EObject semantic) {
    return node(semantic)
        .map(
            node ->
                node.edits().tick().map(tick -> tick.isOn() ? "☑ " : "☐ ").orElse("")
                    + (node.caption().title()
                            + (node.caption().tag().isEmpty()
                                ? ""
                                : " [" + node.caption().tag() + "]")
                            + "   "
                            + node.caption().figure())
                        .strip()
                    + (node.caption().detail().isEmpty() ? "" : "\n" + node.caption().detail()))
        .orElse("");
  }

  /** Returns all of a node's text. */
  public String tooltip(EObject semantic) {
    return node(semantic).map(Node::description).orElse("");
  }

  /** Tells whether a node plays no part. */
  public Boolean isMuted(EObject semantic) {
    return node(semantic).filter(Node::isMuted).isPresent();
  }

  /** Tells whether an edge plays no part. */
  public Boolean isMuted(EObject source, EObject view) {
    return edge(source, view).filter(edge -> edge.ends().style() == Edge.Style.FAINT).isPresent();
  }

  /** Tells whether a node is a bottleneck. */
  public Boolean isLimiting(EObject semantic) {
    return node(semantic).filter(node -> node.weight() == Node.Weight.LIMITING).isPresent();
  }

  /** Returns the text of an edge, unless that would crowd the picture. */
  public String edgeLabel(EObject source, EObject view) {
    return edge(source, view)
        .map(Edge::label)
        .filter(Edge.Label::isAlwaysShown)
        .map(Edge.Label::text)
        .orElse("");
  }

  /** Returns the width of an edge, in pixels. */
  public Integer width(EObject source, EObject view) {
    return 1
        + (int) Math.round((WIDEST_EDGE - 1) * edge(source, view).map(Edge::weight).orElse(0.0));
  }

  /** Returns what is shown and how to edit it, or why the last edit was refused. */
  public String hint(EObject study) {
    return Drawing.of(study).hint();
  }

  /** Returns the stages that have a lane of their own name, and so no mapping of their own. */
  public List<EObject> stages(EObject study) {
    Set<String> titles =
        Drawing.of(study).diagram().nodes().stream()
            .map(node -> node.lane().title())
            .collect(Collectors.toSet());
    return study.eContents().stream()
        .flatMap(model -> model.eContents().stream())
        .filter(part -> part instanceof Stage stage && titles.contains(stage.getName()))
        .toList();
  }

  /** Returns the study while its diagram has the usual lanes, so that those come and go with it. */
  public List<EObject> whileUsual(EObject study) {
    List<Node> nodes = Drawing.of(study).diagram().nodes();
    return nodes.isEmpty()
            || nodes.stream().anyMatch(node -> USUAL_LANES.contains(node.lane().title()))
        ? List.of(study)
        : List.of();
  }

  /**
   * Returns a node to stand for each lane of another diagram, such as a level of a bill of
   * material.
   */
  public List<EObject> levels(EObject study) {
    Drawing drawing = Drawing.of(study);
    Set<String> seen = new HashSet<>();
    return whileUsual(study).isEmpty()
        ? drawing.diagram().nodes().stream()
            .filter(node -> seen.add(node.lane().title()))
            .map(node -> drawing.semantic(node.id()))
            .toList()
        : List.of();
  }

  /** Returns the title of a node's lane. */
  public String laneTitle(EObject semantic) {
    return node(semantic).map(node -> node.lane().title()).orElse("");
  }

  /** Returns the name of a stage. */
  public String stageName(EObject stage) {
    return ((Stage) stage).getName();
  }

  private static Optional<Node> node(EObject semantic) {
    return Drawing.of(semantic).node(semantic);
  }

  private static Optional<Edge> edge(EObject source, EObject view) {
    return Drawing.of(source)
        .part(new View(view))
        .filter(Edge.class::isInstance)
        .map(Edge.class::cast);
  }

  private static List<EObject> ends(EObject source, boolean isDashed) {
    Drawing drawing = Drawing.of(source);
    return drawing.node(source).stream()
        .flatMap(node -> drawing.edges(node, isDashed))
        .map(edge -> drawing.semantic(edge.ends().to()))
        .toList();
  }
}
