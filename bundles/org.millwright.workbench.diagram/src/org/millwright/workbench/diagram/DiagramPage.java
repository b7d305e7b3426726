package org.millwright.workbench.diagram;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.millwright.diagram.DiagramKind;
import org.millwright.diagram.scene.Picture;
import org.millwright.diagram.scene.Scene;
import org.millwright.model.file.UserFiles;
import org.millwright.report.Report;
import org.millwright.workbench.api.EditorPage;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.PageProvider;
import org.millwright.workbench.editor.PageRoles;
import org.millwright.workbench.session.Folders;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.EmptyState;
import org.millwright.workbench.ui.FileChooser;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Texts;
import org.millwright.workbench.ui.Ui;
import org.millwright.workbench.ui.Widgets;

/** The Diagram page. */
public final class DiagramPage implements EditorPage, PageRoles.Drawing {
  /** Gives every study the page, which says so if its kind has no picture. */
  public static final class Provider implements PageProvider {
    @Override
    public EditorPage create(Composite parent, OpenStudy study) {
      String reason = Nls.itsPlugInDescribes;
      try {
        Optional<DiagramKind> kind = DiagramKind.of(study.schema().kind());
        if (kind.isPresent()) {
          return new DiagramPage(parent, StudySession.of(study), kind.get());
        }
      } catch (CoreException e) {
        reason = e.getMessage();
      }
      new EmptyState(parent, Icon.DIAGRAM)
          .replace(
              Widgets.page(parent), Nls.thisKindOfStudy, NLS.bind(Nls.editItOnSettings, reason));
      return parent::setFocus;
    }
  }

  private final StudySession session;
  private final DiagramModel model;
  private final DiagramCanvas canvas;
  private final Label hint;
  private boolean isStale = true;

  /** Creates the page for a kind's picture. */
  public DiagramPage(Composite page, StudySession session, DiagramKind kind) {
    this.session = session;
    model = new DiagramModel(session, kind);
    Composite row =
        Widgets.panel(page, GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0));
    Widgets.filling().applyTo(row);
    Composite pane =
        Widgets.panel(row, GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 0));
    Widgets.rule(row, false);
    Composite drawing = Widgets.page(row);
    Widgets.filling().applyTo(drawing);
    canvas = new DiagramCanvas(drawing, session, model);
    Widgets.filling().applyTo(canvas);
    hint = Widgets.note(Widgets.bar(drawing, 1), "");
    Widgets.across().applyTo(hint);
    new PalettePane(pane, canvas, model, this::export).follow();
    model.changed().connect(canvas, this::showScene);
    session.history().changed().connect(canvas, this::refresh);
    session.runs().changed().connect(canvas, this::refresh);
    session.checker().changed().connect(canvas, canvas::redraw);
    session.selection().changed().connect(canvas, this::follow);
    canvas.addListener(
        SWT.Paint,
        event -> {
          if (isStale) {
            isStale = false;
            Ui.later(this::catchUp);
          }
        });
  }

  @Override
  public void focus() {
    canvas.forceFocus();
  }

  @Override
  public Scene picture(Optional<Report> result) {
    return model.picture(result);
  }

  /** Asks for a format and a file, and saves the diagram there. */
  public void export() {
    int answer = Messages.ask(Nls.exportDiagram, Nls.svgStaysSharpAt, "SVG", "PNG", Nls.cancel);
    if (answer == 0 || answer == 1) {
      FileChooser.Format format =
          answer == 0
              ? new FileChooser.Format(Nls.svgPicture, "svg")
              : new FileChooser.Format(Nls.pngPicture, "png");
      Picture picture = Picture.of(picture(session.runs().answer()));
      FileChooser.save(Nls.exportDiagram, Folders.usual(), session.name(), format)
          .ifPresent(
              file ->
                  Messages.attempt(
                      Nls.diagramWasNotExported,
                      () ->
                          UserFiles.write(
                              file, answer == 0 ? picture::writeSvg : picture::writePng)));
    }
  }

  /** A hidden diagram waits until it is painted, so that it does not slow the other pages. */
  private void refresh() {
    isStale = !canvas.isVisible();
    if (!isStale) {
      model.refresh();
    }
  }

  private void catchUp() {
    if (!canvas.isDisposed()) {
      model.unfoldSelection();
      model.refresh();
    }
  }

  private void follow() {
    if (!canvas.isVisible() || model.unfoldSelection()) {
      refresh();
    } else {
      showSelection();
    }
  }

  private void showScene() {
    String words = Texts.literal(model.scene().diagram().hint());
    if (!hint.getText().equals(words)) {
      hint.setText(words);
      canvas.getParent().layout(true, true);
    }
    canvas.viewport().show(model.scene().bounds(), model.isLaidOutAutomatically());
    showSelection();
  }

  private void showSelection() {
    if (model.follow()) {
      model.selected().stream()
          .findFirst()
          .map(model.scene()::box)
          .ifPresent(canvas.viewport()::reveal);
    }
    canvas.redraw();
  }
}
