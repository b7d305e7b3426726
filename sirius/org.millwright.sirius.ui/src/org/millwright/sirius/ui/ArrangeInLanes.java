package org.millwright.sirius.ui;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;

/** Gives the Sirius diagram in front the layout that the built-in editor shows. */
public final class ArrangeInLanes extends AbstractHandler {
  @Override
  public boolean isEnabled() {
    return editor().isPresent();
  }

  @Override
  public Void execute(ExecutionEvent event) {
    editor().ifPresent(LaneLayout::apply);
    return null;
  }

  private static Optional<IEditorPart> editor() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(window -> window.getActivePage())
        .map(page -> page.getActiveEditor())
        .filter(editor -> editor.getSite().getId().startsWith("org.eclipse.sirius.diagram"));
  }
}
