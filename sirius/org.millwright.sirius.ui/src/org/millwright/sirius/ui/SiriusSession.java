package org.millwright.sirius.ui;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.session.SessionUIManager;
import org.eclipse.sirius.ui.business.api.viewpoint.ViewpointSelectionCallback;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.description.Viewpoint;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.millwright.model.file.ModelFile;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.schema.StudySchema;

/**
 * The session of one study: an {@code .aird} beside its model file, which lasts as long as its
 * editor.
 */
final class SiriusSession {
  private static final IProgressMonitor QUIET = new NullProgressMonitor();

  private static final String PROBLEMS = "org.millwright.workbench.problems";

  private SiriusSession() {}

  /** Opens the study's diagram, and first creates it if need be. */
  static void open(Path file) throws CoreException {
    Viewpoint viewpoint = viewpoint(file);
    URI model = URI.createFileURI(file.toString());
    Session session =
        SessionManager.INSTANCE.getSession(
            model.trimFileExtension().appendFileExtension("aird"), QUIET);
    session.open(QUIET);
    boolean isNew = DialectManager.INSTANCE.getAllRepresentations(session).isEmpty();
    if (isNew) {
      change(
          session,
          "Create the diagram",
          () -> {
            session.addSemanticResource(model, QUIET);
            new ViewpointSelectionCallback().selectViewpoint(viewpoint, session, false, QUIET);
            Viewpoint selected = session.getSelectedViewpoints(false).iterator().next();
            DialectManager.INSTANCE.createRepresentation(
                URI.decode(model.trimFileExtension().lastSegment()),
                session
                    .getTransactionalEditingDomain()
                    .getResourceSet()
                    .getResource(model, true)
                    .getContents()
                    .get(0),
                selected.getOwnedRepresentations().get(0),
                session,
                QUIET);
          });
    }
    DRepresentation diagram =
        DialectManager.INSTANCE.getAllRepresentations(session).iterator().next();
    change(session, "Refresh", () -> DialectManager.INSTANCE.refresh(diagram, QUIET));
    SessionUIManager.INSTANCE.getOrCreateUISession(session).open();
    IEditorPart editor = DialectUIManager.INSTANCE.openEditor(session, diagram, QUIET);
    closeWith(editor, session);

    swapViews(editor.getSite().getPage(), PROBLEMS, IPageLayout.ID_PROP_SHEET);
    // Sirius arranges a new diagram as it opens, so this waits its turn.
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (isNew) {
                LaneLayout.apply(editor);
              }
              session
                  .getTransactionalEditingDomain()
                  .addResourceSetListener(
                      new NewShapes(((IDiagramWorkbenchPart) editor).getDiagram(), !isNew));
              session.save(QUIET);
              session.getTransactionalEditingDomain().getCommandStack().flush();
            });
  }

  static void change(Session session, String label, Runnable work) {
    session
        .getTransactionalEditingDomain()
        .getCommandStack()
        .execute(
            new RecordingCommand(session.getTransactionalEditingDomain(), label) {
              @Override
              protected void doExecute() {
                work.run();
              }
            });
  }

  private static Viewpoint viewpoint(Path file) throws CoreException {
    try {
      String kind = StudySchema.of(ModelFile.load(file).eClass()).kind();
      return ViewpointRegistry.getInstance().getViewpoints().stream()
          .filter(each -> each.getName().equals(kind))
          .findFirst()
          .orElseThrow(
              () ->
                  new CoreException(
                      Status.error("No plug-in provides a viewpoint called " + kind + ".")));
    } catch (BadInputException e) {
      throw new CoreException(Status.error(e.getMessage()));
    }
  }

  /** Each editor has its own view below it, and there is room for one. */
  private static void swapViews(IWorkbenchPage page, String hidden, String shown) {
    page.hideView(page.findViewReference(hidden));
    try {
      page.showView(shown, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** An open session would not see what the built-in editor saves next. */
  private static void closeWith(IEditorPart editor, Session session) {
    IWorkbenchPage page = editor.getSite().getPage();
    page.addPartListener(
        new IPartListener2() {
          @Override
          public void partClosed(IWorkbenchPartReference closed) {
            if (closed.getPart(false) == editor) {
              page.removePartListener(this);
              Display.getCurrent()
                  .asyncExec(
                      () -> {
                        session.close(QUIET);
                        if (SessionManager.INSTANCE.getSessions().isEmpty()
                            && !PlatformUI.getWorkbench().isClosing()) {
                          swapViews(page, IPageLayout.ID_PROP_SHEET, PROBLEMS);
                        }
                      });
            }
          }
        });
  }
}
