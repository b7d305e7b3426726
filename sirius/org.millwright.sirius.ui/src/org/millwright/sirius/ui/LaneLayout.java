package org.millwright.sirius.ui;

import java.awt.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.AbstractDNode;
import org.eclipse.sirius.diagram.DNodeContainer;
import org.eclipse.ui.IEditorPart;
import org.millwright.sirius.Arrangement;

/** Puts the shapes of a Sirius diagram where an {@link Arrangement} says. */
final class LaneLayout {
  /** What Sirius keeps between a container's border and its children. */
  private static final int INSET = 5;

  /** The size of a container that follows its children, and so clips none that is added. */
  private static final int AUTOMATIC = -1;

  private LaneLayout() {}

  /** Arranges the diagram of an editor, as a step that can be undone. */
  static void apply(IEditorPart editor) {
    Diagram diagram = ((IDiagramWorkbenchPart) editor).getDiagram();
    SiriusSession.change(
        Session.of(diagram.getElement()).orElseThrow(), "Arrange in lanes", () -> arrange(diagram));
  }

  /** Arranges a diagram within a running command. */
  static void arrange(Diagram diagram) {
    Arrangement arrangement = Arrangement.of(diagram.getElement());
    place(diagram, new Rectangle(), arrangement);
    diagram.eContents().stream()
        .filter(Edge.class::isInstance)
        .map(Edge.class::cast)
        .forEach(edge -> EdgeLayout.apply(edge, arrangement));
  }

  private static void place(EObject parent, Rectangle origin, Arrangement arrangement) {
    for (EObject child : parent.eContents()) {
      if (child instanceof Node node) {
        Rectangle inside = origin;
        if (node.isSetElement()
            && node.getElement() instanceof AbstractDNode shown
            && node.getLayoutConstraint() instanceof Bounds bounds) {
          Rectangle box = arrangement.box(shown);
          bounds.setX(box.x - origin.x);
          bounds.setY(box.y - origin.y);
          boolean grows = shown instanceof DNodeContainer lane && !lane.getElements().isEmpty();
          bounds.setWidth(grows ? AUTOMATIC : box.width);
          bounds.setHeight(grows ? AUTOMATIC : box.height);
          inside = new Rectangle(box.x + INSET, box.y + INSET, 0, 0);
        }
        place(node, inside, arrangement);
      }
    }
  }
}
