package org.millwright.workbench.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.millwright.model.core.Element;
import org.millwright.model.core.Study;
import org.millwright.model.schema.StudySchema;
import org.millwright.report.Report;

/**
 * A study in its editor. Use it on the UI thread. Only the workbench implements it, so it may grow.
 */
public interface OpenStudy {
  /** Finds the study in front. */
  static Optional<OpenStudy> active() {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .findFirst()
        .map(IWorkbenchWindow::getActivePage)
        .map(IWorkbenchPage::getActiveEditor)
        .map(editor -> editor.getAdapter(OpenStudy.class));
  }

  /** Returns the study, whose cells may be missing or wrong. */
  Study study();

  /** Returns its settings and tables. */
  StudySchema schema();

  /** Returns the result that is shown, if that is one answer to the study as it is now. */
  Optional<Report> answer();

  /**
   * Changes the study as one step that can be undone. If the change throws, nothing of it stays.
   *
   * @param label what follows "Undo"
   */
  void edit(String label, Runnable change);

  /** Returns the rows that are selected. */
  List<Element> selected();

  /** Selects rows in every page and view. */
  void select(List<Element> rows);

  /** Calls a listener after each edit, undo and run, for as long as a widget lives. */
  void onChange(Widget owner, Runnable listener);
}
