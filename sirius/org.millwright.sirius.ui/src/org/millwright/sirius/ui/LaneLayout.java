package org.millwright.sirius.ui;

import java.awt.Rectangle;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.IdentityAnchor;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.NotationFactory;
import org.eclipse.gmf.runtime.notation.RelativeBendpoints;
import org.eclipse.gmf.runtime.notation.datatype.RelativeBendpoint;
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

  // How far the middle of a label is from its edge.
  private static final int ABOVE = 10;
  private static final int BESIDE = 52;

  private LaneLayout() {}

  static void apply(IEditorPart editor) {
    Diagram diagram = ((IDiagramWorkbenchPart) editor).getDiagram();

    SiriusSession.change(
        Session.of(diagram.getElement()).orElseThrow(),
        "Arrange in lanes",
        () -> {
          Arrangement arrangement = Arrangement.of(diagram.getElement());
          place(diagram, new Rectangle(), arrangement);
          diagram.eContents().stream()
              .filter(Edge.class::isInstance)
              .map(Edge.class::cast)
              .forEach(edge -> straighten(edge, arrangement));
        });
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

  /** An edge runs straight between the sides that face each other. */
  private static void straighten(Edge edge, Arrangement arrangement) {
    Rectangle from = arrangement.box(edge.getSource().getElement());
    Rectangle to = arrangement.box(edge.getTarget().getElement());
    int right = to.x >= from.getMaxX() ? 1 : to.getMaxX() <= from.x ? -1 : 0;
    int down = right == 0 ? Integer.signum(to.y - from.y) : 0;
    edge.setSourceAnchor(anchor(right, down));
    edge.setTargetAnchor(anchor(-right, -down));
    int across = (int) (to.getCenterX() - from.getCenterX()) - right * (from.width + to.width) / 2;
    int along = (int) (to.getCenterY() - from.getCenterY()) - down * (from.height + to.height) / 2;
    RelativeBendpoints points = NotationFactory.eINSTANCE.createRelativeBendpoints();
    points.setPoints(
        List.of(
            new RelativeBendpoint(0, 0, -across, -along),
            new RelativeBendpoint(across, along, 0, 0)));
    edge.setBendpoints(points);
    edge.eContents().stream()
        .filter(Node.class::isInstance)
        .map(label -> ((Node) label).getLayoutConstraint())
        .filter(Bounds.class::isInstance)
        .map(Bounds.class::cast)
        .forEach(
            label -> {
              label.setX(0);
              label.setY(right == 0 ? -BESIDE : -ABOVE);
            });
  }

  private static IdentityAnchor anchor(int right, int down) {
    IdentityAnchor anchor = NotationFactory.eINSTANCE.createIdentityAnchor();
    anchor.setId("(" + (1 + right) / 2.0 + "," + (1 + down) / 2.0 + ")");
    return anchor;
  }
}
