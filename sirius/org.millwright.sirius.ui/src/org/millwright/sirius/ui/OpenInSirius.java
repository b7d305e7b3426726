package org.millwright.sirius.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.editor.StudyEditor;

/**
 * Hands the study in front over to Sirius. It names no class of Sirius, which so loads only when it
 * is used.
 */
public final class OpenInSirius extends AbstractHandler {
  @Override
  public boolean isEnabled() {
    return Editors.active().isPresent();
  }

  @Override
  public Void execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    Optional<Path> file = Editors.active().flatMap(StudyEditor::handOver);
    if (file.isPresent()) {
      try {
        SiriusSession.open(file.get());

      } catch (CoreException e) {
        MessageDialog.openWarning(
            page.getWorkbenchWindow().getShell(),
            "The study cannot be opened in Sirius",
            e.getStatus().getMessage());
        Editors.open(file.get());
      }
    }
    return null;
  }
}
