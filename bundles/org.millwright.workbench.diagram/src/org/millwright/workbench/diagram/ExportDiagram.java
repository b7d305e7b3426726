package org.millwright.workbench.diagram;

import java.util.Optional;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.StudyCommand;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.editor.Pages;

/** The command that saves the diagram as a picture. */
public final class ExportDiagram extends StudyCommand {
  @Override
  protected boolean appliesTo(OpenStudy study) {
    return page().isPresent();
  }

  @Override
  protected void run(OpenStudy study) {
    page().ifPresent(DiagramPage::export);
  }

  private static Optional<DiagramPage> page() {
    return Editors.active()
        .flatMap(editor -> editor.pages().page(Pages.DIAGRAM, DiagramPage.class));
  }
}
