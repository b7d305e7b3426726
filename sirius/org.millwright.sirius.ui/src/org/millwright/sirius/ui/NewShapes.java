package org.millwright.sirius.ui;

import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.ResourceSetChangeEvent;
import org.eclipse.emf.transaction.ResourceSetListenerImpl;
import org.eclipse.emf.transaction.Transaction;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager;
import org.eclipse.swt.widgets.Display;

/**
 * Arranges a diagram in lanes when it gains shapes. Once the user has placed any shape, it does so
 * only for those that an answer or another view brings, which nobody has placed. The arrangement is
 * part of the command that brought the shapes, so that one undo takes back both.
 */
final class NewShapes extends ResourceSetListenerImpl {
  private final Diagram diagram;
  private boolean isPlacedByHand;

  NewShapes(Diagram diagram, boolean isPlacedByHand) {
    this.diagram = diagram;
    this.isPlacedByHand = isPlacedByHand;
  }

  @Override
  public Command transactionAboutToCommit(ResourceSetChangeEvent event) {
    if (!hasNewShapes(event) || (isPlacedByHand && !isFromAJob())) {
      return null;
    }
    return new RecordingCommand(event.getEditingDomain()) {
      @Override
      protected void doExecute() {
        LaneLayout.arrange(diagram);
        // Sirius would scatter the new shapes afterwards, unless it forgets them now.
        SiriusLayoutDataManager.INSTANCE.removeLayoutViews(diagram);
      }
    };
  }

  @Override
  public void resourceSetChanged(ResourceSetChangeEvent event) {
    isPlacedByHand |=
        !isFromAJob()
            && !hasNewShapes(event)
            && !isUndoOrRedo(event.getTransaction())
            && event.getNotifications().stream().anyMatch(NewShapes::movesAShape);
  }

  /** Only Millwright's own jobs change the diagram from another thread. */
  private static boolean isFromAJob() {
    return Display.getCurrent() == null;
  }

  private static boolean isUndoOrRedo(Transaction transaction) {
    return transaction != null
        && Boolean.TRUE.equals(
            transaction.getOptions().get(Transaction.OPTION_IS_UNDO_REDO_TRANSACTION));
  }

  private static boolean hasNewShapes(ResourceSetChangeEvent event) {
    return event.getNotifications().stream()
        .anyMatch(
            change ->
                change.getEventType() == Notification.ADD
                    && change.getNewValue() instanceof View view
                    && view.isSetElement());
  }

  private static boolean movesAShape(Notification change) {
    return !change.isTouch()
        && (change.getFeature() == NotationPackage.Literals.LOCATION__X
            || change.getFeature() == NotationPackage.Literals.LOCATION__Y);
  }
}
