package org.millwright.workbench.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.millwright.workbench.session.Draft;
import org.millwright.workbench.session.Folders;
import org.millwright.workbench.session.Source;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.ReadingProgress;
import org.millwright.workbench.ui.Ui;

/**
 * Opens studies. Each is read before its editor opens, so that a bad file gives a plain message.
 */
public final class Editors {
  private Editors() {}

  /** Opens a study in any form, or turns to the editor that has its file open. */
  public static Optional<StudyEditor> open(Path path) {
    Optional<Source> source = showing(path).isPresent() ? Optional.empty() : read(path);
    // The window stays live while a file is read, so a second click may have opened it by now.
    Optional<StudyEditor> editor = showing(path);
    editor.ifPresent(Ui.page()::activate);
    source.flatMap(Source::file).ifPresent(file -> Folders.used(file.path()));
    return editor.or(() -> source.map(Editors::open));
  }

  /** Opens a study that has been read. */
  public static StudyEditor open(Source source) {
    try {
      return (StudyEditor) Ui.page().openEditor(new StudyInput(source), StudyEditor.ID);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the editor in front, if it is a study's. */
  public static Optional<StudyEditor> active() {
    return inFront().filter(StudyEditor.class::isInstance).map(StudyEditor.class::cast);
  }

  /**
   * Offers each draft that a crash has left. One that is put off is offered again at the next
   * start.
   */
  public static void offerDrafts() {
    for (Draft draft : Draft.all()) {
      Messages.attempt(
          "Unsaved work cannot be recovered",
          () -> {
            int answer =
                Messages.ask(
                    "Recover unsaved work",
                    "Millwright was closed before this was saved:\n\n" + draft.describe(),
                    "Recover",
                    "Discard",
                    "Ask me next time");
            if (answer == 0) {
              open(draft.recover());
            } else if (answer == 1) {
              draft.discard();
            }
          });
    }
  }

  static Optional<StudyEditor> showing(Path path) {
    return Arrays.stream(Ui.page().getEditorReferences())
        .map(reference -> reference.getEditor(false))
        .filter(StudyEditor.class::isInstance)
        .map(StudyEditor.class::cast)
        .filter(
            editor -> editor.session().storage().file().filter(file -> file.isAt(path)).isPresent())
        .findFirst();
  }

  private static Optional<Source> read(Path path) {
    List<Source> read = new ArrayList<>();
    Messages.attempt(
        "The study cannot be opened",
        () -> read.add(ReadingProgress.await(path, progress -> Source.read(path, progress))));
    return read.stream().findFirst();
  }

  /** Returns the editor in front, which may be another plug-in's. */
  public static Optional<IEditorPart> inFront() {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .findFirst()
        .map(IWorkbenchWindow::getActivePage)
        .map(IWorkbenchPage::getActiveEditor);
  }

  /** Saves what is in front. A study that has no file yet is given one. */
  public static void saveInFront() {
    active()
        .ifPresentOrElse(
            StudyEditor::save,
            () ->
                inFront()
                    .ifPresent(editor -> editor.getSite().getPage().saveEditor(editor, false)));
  }
}
