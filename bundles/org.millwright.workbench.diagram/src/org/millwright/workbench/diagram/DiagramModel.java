package org.millwright.workbench.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.osgi.util.NLS;
import org.millwright.diagram.Choice;
import org.millwright.diagram.Diagram;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.DiagramKind;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.Part;
import org.millwright.diagram.scene.Highlights;
import org.millwright.diagram.scene.Placements;
import org.millwright.diagram.scene.Scene;
import org.millwright.diagram.scene.Spot;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problem;
import org.millwright.model.schema.Removal;
import org.millwright.model.value.Value;
import org.millwright.optimise.PlugInFault;
import org.millwright.optimise.Watchdog;
import org.millwright.report.Report;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Signal;
import org.millwright.workbench.ui.Ui;

/** The scene of a study as it is now, what is selected in it, and the edits made through it. */
final class DiagramModel {
  /** Of the rows that were selected, so many stay unfolded. */
  private final StudySession session;

  private final DiagramKind kind;
  private final Signal changed = new Signal();
  private final List<Choice> wanted = new ArrayList<>();
  private final RowsInFocus inFocus = new RowsInFocus();
  private Scene scene = Scene.of(Diagram.saying(""), Map.of());
  private Set<NodeId> nodes = Set.of();
  private Optional<Edge.Ends> edge = Optional.empty();
  private int requests;

  /** What is shown for good once the kind has hung, so that it holds the window up only once. */
  private Optional<Diagram> hung = Optional.empty();

  DiagramModel(StudySession session, DiagramKind kind) {
    this.session = session;
    this.kind = kind;
  }

  /** Fires when there is a new scene. */
  Signal changed() {
    return changed;
  }

  Scene scene() {
    return scene;
  }

  boolean isLaidOutAutomatically() {
    return session.study().getPlacements().isEmpty();
  }

  /** Describes the study anew. Automatic layout takes a while, and so runs in the background. */
  void refresh() {
    Diagram diagram = describe(session.runs().answer());
    Map<NodeId, Spot> saved = Placements.read(session.study());
    int request = ++requests;
    Consumer<Scene> showing =
        laidOut -> {
          if (request == requests) {
            scene = laidOut;
            changed.fire();
          }
        };
    if (saved.isEmpty()) {
      Ui.job(
              Nls.layingOutDiagram,
              () -> {
                Scene laidOut = Scene.of(diagram, saved);
                Ui.later(() -> showing.accept(laidOut));
              })
          .schedule();
    } else {
      showing.accept(Scene.of(diagram, saved));
    }
  }

  /** Returns the scene as of now, with a result on it or none. */
  Scene picture(Optional<Report> result) {
    return Scene.of(describe(result), Placements.read(session.study()));
  }

  void choose(Choice choice) {
    wanted.add(0, choice);
    inFocus.clear();
    refresh();
  }

  Highlights highlights(Set<NodeId> targets, Optional<NodeId> source) {
    return new Highlights(
        nodes,
        edge,
        targets,
        source,
        row -> session.checker().findings().of(row).map(Problem::severity));
  }

  Set<NodeId> selectedNodes() {
    return nodes;
  }

  List<Part> selected() {
    return Stream.<Part>concat(
            scene.diagram().allNodes().stream().filter(node -> nodes.contains(node.id())),
            scene.diagram().edges().stream().filter(each -> edge.equals(Optional.of(each.ends()))))
        .toList();
  }

  void select(List<? extends Part> parts) {
    mark(parts);
    session
        .selection()
        .set(
            subjects(),
            parts.stream()
                .filter(Node.class::isInstance)
                .map(part -> ((Node) part).edits().group())
                .findFirst()
                .orElse(""));
  }

  /** Takes over what is selected elsewhere, and tells whether that was news. */
  boolean follow() {
    List<Element> rows = session.selection().elements();
    if (rows.equals(subjects())) {
      return false;
    }
    mark(
        scene.diagram().allNodes().stream()
            .filter(node -> node.subject().filter(rows::contains).isPresent())
            .toList());
    return true;
  }

  /**
   * Keeps the selected rows from being folded away, and tells whether any of them has no node yet.
   */
  boolean unfoldSelection() {
    Set<Element> shown =
        scene.diagram().allNodes().stream()
            .flatMap(node -> node.subject().stream())
            .collect(Collectors.toSet());
    return inFocus.follow(session.selection().elements(), shown, kind);
  }

  void move(int right, int down) {
    Map<NodeId, Spot> spots = scene.moved(nodes, right, down).spots();
    session.history().arrange(Nls.move, () -> Placements.write(session.study(), spots));
  }

  void layOut() {
    session.history().arrange(Nls.layOut, () -> session.study().getPlacements().clear());
  }

  void deleteSelected() {
    List<Edit> removals = selected().stream().flatMap(part -> part.removal().stream()).toList();
    String label = removals.size() == 1 ? removals.get(0).label() : Nls.delete;
    List<Element> rows =
        selected().stream()
            .filter(part -> part instanceof Node && part.removal().isPresent())
            .map(part -> ((Node) part).id().element())
            .filter(row -> row != session.study())
            .toList();
    if (!removals.isEmpty()
        && Messages.confirmDeleting(label, Removal.losses(session.study(), rows))) {
      session
          .history()
          .edit(
              label,
              () -> {
                pin();
                removals.forEach(removal -> removal.change().apply(Value.EMPTY));
              });
    }
  }

  /**
   * Makes an edit.
   *
   * @param pins whether the edit would rearrange an automatic layout under the user's hand
   * @param spot where a node that the edit makes should go
   */
  void apply(Edit edit, Value answer, boolean pins, Optional<Spot> spot) {
    List<NodeId> made = new ArrayList<>();
    boolean keepsItsOrder = scene.diagram().hasOwnOrder();
    session
        .history()
        .edit(
            edit.label(),
            () -> {
              if (pins) {
                pin();
              }
              edit.change().apply(answer).ifPresent(made::add);
              made.forEach(
                  id -> {
                    inFocus.add(id.element());
                    spot.filter(any -> (pins && !keepsItsOrder) || !isLaidOutAutomatically())
                        .ifPresent(at -> place(id, at));
                  });
            });
    if (!made.isEmpty()) {
      select(
          describe(Optional.empty()).allNodes().stream()
              .filter(node -> made.contains(node.id()))
              .toList());
    }
  }

  /** Where the order of the nodes has a meaning, a new one must push the others aside. */
  private void pin() {
    if (!(isLaidOutAutomatically() && scene.diagram().hasOwnOrder())) {
      Placements.write(session.study(), scene.spots());
    }
  }

  /** A node that was dropped among other lanes joins its own. */
  private void place(NodeId id, Spot spot) {
    Map<NodeId, Spot> spots = Placements.read(session.study());
    if (!scene.spots().containsKey(id)) {
      spots.put(id, spot);
      Scene tried = Scene.of(describe(Optional.empty()), spots);
      if (tried.spots().containsKey(id) && !tried.hasTangledLanes()) {
        Placements.write(session.study(), Map.of(id, spot));
      }
    }
  }

  private void mark(List<? extends Part> parts) {
    nodes =
        parts.stream()
            .filter(Node.class::isInstance)
            .map(part -> ((Node) part).id())
            .collect(Collectors.toSet());
    edge =
        parts.stream().filter(Edge.class::isInstance).map(part -> ((Edge) part).ends()).findFirst();
  }

  private List<Element> subjects() {
    return selected().stream().flatMap(part -> part.subject().stream()).distinct().toList();
  }

  private Diagram describe(Optional<Report> result) {
    try {
      return hung.orElseGet(
          () ->
              Watchdog.of(kind.getClass())
                  .call(
                      Nls.drawingItsDiagram,
                      () ->
                          DiagramBuilder.describe(
                              kind, session.study(), result, wanted, inFocus.all())));
    } catch (PlugInFault e) {
      ILog.get().warn(e.getMessage(), e);
      Diagram excuse = Diagram.saying(NLS.bind(Nls.useOtherPages, e.getMessage()));
      hung = Optional.of(excuse).filter(any -> e.getCause() instanceof TimeoutException);
      return excuse;
    }
  }
}
