package org.millwright.workbench.views;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.session.Location;
import org.millwright.workbench.ui.Ui;
import org.millwright.workbench.ui.Widgets;

/** A view of the study in front, which is built anew when another comes to the front. */
abstract class StudyView extends ViewPart {
  private final String idleText;
  private Composite frame;
  private Optional<StudyEditor> shown = Optional.empty();

  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
          Ui.later(StudyView.this::follow);
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
          Ui.later(StudyView.this::follow);
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          Ui.later(StudyView.this::follow);
        }
      };

  /** Takes what the view says while no study is in front. */
  StudyView(String idleText) {
    this.idleText = idleText;
  }

  /**
   * Builds the view in a page with a grid layout, which is disposed of when another study comes.
   */
  abstract void fill(Composite page, StudyEditor editor);

  @Override
  public final void createPartControl(Composite parent) {
    frame = Widgets.page(parent);
    getSite().getPage().addPartListener(parts);
    rebuild();
  }

  @Override
  public final void setFocus() {
    if (!frame.isDisposed()) {
      frame.setFocus();
    }
  }

  @Override
  public final void dispose() {
    getSite().getPage().removePartListener(parts);
    super.dispose();
  }

  /** Brings the study's editor to a cell, a table or a setting. */
  final void goTo(Location location) {
    shown.ifPresent(
        editor -> {
          getSite().getPage().activate(editor);
          editor.pages().goTo(location);
        });
  }

  private void follow() {
    if (!frame.isDisposed() && !shown.equals(Editors.active())) {
      rebuild();
    }
  }

  private void rebuild() {
    shown.ifPresent(editor -> editor.session().typist().finish());
    shown = Editors.active();
    Widgets.clear(frame);
    Composite page = Widgets.page(frame);
    Widgets.filling().applyTo(page);
    shown.ifPresentOrElse(
        editor -> fill(page, editor),
        () -> Widgets.across().indent(10, 8).applyTo(Widgets.note(page, idleText)));
    frame.layout(true, true);
  }
}
