package org.millwright.sirius.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.Study;
import org.w3c.dom.Element;

/**
 * Makes the shapes that Sirius would make of a design and a study, with the features that the
 * services read.
 */
final class Canvas {
  private static final EClass VIEW = type("target", "actualMapping", "sourceNode", "targetNode");
  private static final EClass DIAGRAM = type("target", "children", "activatedLayers");

  /** A node or an edge, with its mapping, its semantic element and its view. */
  record Shape(Element mapping, EObject semantic, EObject view) {}

  final List<Shape> nodes = new ArrayList<>();
  final List<Shape> edges = new ArrayList<>();
  final EObject diagram = EcoreUtil.create(DIAGRAM);
  private final Design design;

  Canvas(Design design, Study study, boolean showsResults) {
    this.design = design;
    set(diagram, "target", study);
    set(diagram, "activatedLayers", List.of(named(showsResults ? "Results" : "Study")));
    for (Element lane : design.all("containerMappings")) {
      String candidates = lane.getAttribute("semanticCandidatesExpression");
      List<?> targets =
          candidates.equals("var:self")
              ? List.of(study)
              : design.call(List.class, candidates, study);
      targets.stream()
          .map(EObject.class::cast)
          .forEach(
              target -> {
                EObject view = view(lane.getAttribute("name"), target);
                set(diagram, "children", List.of(view));
                fill(lane, target, view);
              });
    }
    for (Element mapping : design.all("edgeMappings")) {
      List.copyOf(nodes).stream()
          .filter(node -> isEnd(mapping, "sourceMapping", node))
          .forEach(node -> join(mapping, node));
    }
  }

  Shape node(String title) {
    return nodes.stream()
        .filter(node -> design.call(String.class, "service:title", node.semantic()).equals(title))
        .findFirst()
        .orElseThrow();
  }

  Shape edge(String from, String to) {
    return edges.stream()
        .filter(
            edge ->
                edge.semantic() == node(from).semantic()
                    && edge.view().eGet(VIEW.getEStructuralFeature("targetNode"))
                        == node(to).view())
        .findFirst()
        .orElseThrow();
  }

  private void fill(Element container, EObject semantic, EObject containerView) {
    for (Element mapping :
        Stream.of("subNodeMappings", "subContainerMappings")
            .flatMap(tag -> Design.children(container, tag).stream())
            .toList()) {
      List<?> candidates =
          design.call(
              List.class,
              mapping.getAttribute("semanticCandidatesExpression"),
              semantic,
              containerView);
      candidates.stream()
          .filter(design.type(mapping.getAttribute("domainClass")).orElseThrow()::isInstance)
          .map(EObject.class::cast)
          .forEach(
              found -> {
                Shape shape = new Shape(mapping, found, view(mapping.getAttribute("name"), found));
                nodes.add(shape);
                fill(mapping, found, shape.view());
              });
    }
  }

  private void join(Element mapping, Shape from) {
    List<?> targets =
        design.call(List.class, mapping.getAttribute("targetFinderExpression"), from.semantic());
    nodes.stream()
        .filter(to -> targets.contains(to.semantic()) && isEnd(mapping, "targetMapping", to))
        .forEach(
            to -> {
              EObject view = view(mapping.getAttribute("name"), from.semantic());
              set(view, "sourceNode", from.view());
              set(view, "targetNode", to.view());
              edges.add(new Shape(mapping, from.semantic(), view));
            });
  }

  private boolean isEnd(Element mapping, String end, Shape node) {
    return Arrays.stream(mapping.getAttribute(end).split(" "))
        .flatMap(path -> design.resolve(path).stream())
        .anyMatch(node.mapping()::equals);
  }

  private static EObject view(String mapping, EObject target) {
    EObject view = EcoreUtil.create(VIEW);
    set(view, "actualMapping", named(mapping));
    set(view, "target", target);
    return view;
  }

  private static EObject named(String name) {
    EClass named = EcoreFactory.eINSTANCE.createEClass();
    named.setName(name);
    return named;
  }

  private static <T> void set(EObject view, String feature, T value) {
    view.eSet(view.eClass().getEStructuralFeature(feature), value);
  }

  private static EClass type(String... references) {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    for (String name : references) {
      EReference reference = EcoreFactory.eINSTANCE.createEReference();
      reference.setName(name);
      reference.setEType(EcorePackage.Literals.EOBJECT);
      reference.setContainment(name.equals("children"));
      reference.setUpperBound(name.equals("children") || name.equals("activatedLayers") ? -1 : 1);
      type.getEStructuralFeatures().add(reference);
    }
    EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
    return type;
  }
}
