package org.millwright.workbench;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.millwright.workbench.views.OutlineView;
import org.millwright.workbench.views.ProblemsView;
import org.millwright.workbench.views.PropertiesView;
import org.millwright.workbench.views.StudiesView;

/** The views around the editors. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.millwright.workbench.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    IFolderLayout finding =
        layout.createFolder("finding", IPageLayout.LEFT, 0.225f, layout.getEditorArea());
    finding.addView(StudiesView.ID);
    finding.addView(OutlineView.ID);
    layout.addView(PropertiesView.ID, IPageLayout.BOTTOM, 0.4f, "finding");
    layout.addView(ProblemsView.ID, IPageLayout.BOTTOM, 0.85f, layout.getEditorArea());
  }
}
