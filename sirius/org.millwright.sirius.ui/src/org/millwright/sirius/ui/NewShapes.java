package org.millwright.sirius.ui;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.transaction.ResourceSetChangeEvent;
import org.eclipse.emf.transaction.ResourceSetListenerImpl;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.AbstractDNode;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;

/**
 * Arranges a diagram in lanes when it gains shapes. Once the user has placed any shape, it does so
 * only for those that an answer or another view brings, which nobody has placed.
 */
final class NewShapes extends ResourceSetListenerImpl {
  private final IEditorPart editor;
  private final Session session;
  private final Diagram diagram;
  private final Display display = Display.getCurrent();
  private boolean isPlacedByHand;
  private boolean isArranging;

  NewShapes(IEditorPart editor, Session session, boolean isPlacedByHand) {
    this.editor = editor;
    this.session = session;
    this.isPlacedByHand = isPlacedByHand;
    diagram = ((IDiagramWorkbenchPart) editor).getDiagram();
  }

  @Override
  public boolean isPostcommitOnly() {
    return true;
  }

  @Override
  public void resourceSetChanged(ResourceSetChangeEvent event) {
    // Only Millwright's own jobs change the diagram from another thread.
    boolean isFromAJob = Display.getCurrent() == null;
    boolean hasNewShapes =
        event.getNotifications().stream()
            .anyMatch(change -> change.getNewValue() instanceof AbstractDNode);
    if (isPlacedByHand ? hasNewShapes && isFromAJob : hasNewShapes) {
      // Sirius would scatter the new shapes after this event, unless it forgets them now.
      SiriusLayoutDataManager.INSTANCE.removeLayoutViews(diagram);
      display.asyncExec(this::arrange);
    } else if (!isArranging && !isFromAJob && !hasNewShapes) {
      isPlacedByHand |= event.getNotifications().stream().anyMatch(NewShapes::movesAShape);
    }
  }

  private void arrange() {
    if (session.isOpen()) {
      isArranging = true;
      LaneLayout.apply(editor);
      isArranging = false;
    }
  }

  private static boolean movesAShape(Notification change) {
    return !change.isTouch()
        && (change.getFeature() == NotationPackage.Literals.LOCATION__X
            || change.getFeature() == NotationPackage.Literals.LOCATION__Y);
  }
}
