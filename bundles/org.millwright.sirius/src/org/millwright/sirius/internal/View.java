package org.millwright.sirius.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.millwright.model.core.Stage;

/** An element of a Sirius diagram, read through EMF's reflection. */
public record View(EObject element) {
  /** Returns the element of the study that it stands for. */
  public EObject target() {
    return reference("target").orElseThrow();
  }

  /** Returns the name of its mapping, which for a container is the title of a lane. */
  public String mapping() {
    return reference("actualMapping").map(View::name).orElse("");
  }

  /** Returns one end of an edge; a node has none. */
  public Optional<EObject> end(boolean isStart) {
    return reference(isStart ? "sourceNode" : "targetNode").map(node -> new View(node).target());
  }

  /** Tells whether it is a lane for which one of its nodes stands. */
  public boolean isLevel() {
    return mapping().equals("Level");
  }

  /** Tells whether it is an edge of today's practice. */
  public boolean isDashed() {
    return mapping().equals("Today");
  }

  /** Tells whether its diagram shows the layer of results. */
  public boolean showsResults() {
    for (EObject part = element; part != null; part = part.eContainer()) {
      EStructuralFeature layers = part.eClass().getEStructuralFeature("activatedLayers");
      if (layers != null) {
        return ((List<?>) part.eGet(layers))
            .stream().anyMatch(layer -> name((EObject) layer).equals("Results"));
      }
    }
    return false;
  }

  private Optional<EObject> reference(String name) {
    return Optional.ofNullable(element.eClass().getEStructuralFeature(name))
        .map(feature -> (EObject) element.eGet(feature));
  }

  private static String name(EObject named) {
    return String.valueOf(named.eGet(named.eClass().getEStructuralFeature("name")));
  }

  /**
   * Returns the title of the lane that a container shows: that of its level or stage, or else of
   * its mapping.
   */
  public String lane() {
    if (isLevel()) {
      return Drawing.of(target()).node(target()).map(node -> node.lane().title()).orElse("");
    }
    return target() instanceof Stage stage ? stage.getName() : mapping();
  }
}
