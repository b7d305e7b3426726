package org.millwright.workbench.gantt;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.millwright.diagram.Decorators;
import org.millwright.diagram.DiagramKind;
import org.millwright.diagram.Edit;
import org.millwright.diagram.GanttKind;
import org.millwright.model.value.Value;
import org.millwright.report.Block;
import org.millwright.report.Report;
import org.millwright.report.chart.GanttChart;
import org.millwright.workbench.api.EditorPage;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.PageProvider;
import org.millwright.workbench.form.Prompt;
import org.millwright.workbench.session.Run;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Banner;
import org.millwright.workbench.ui.EmptyState;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Ui;
import org.millwright.workbench.ui.Widgets;

/** The Gantt page: a run's schedule, from which the study is changed and solved again. */
public final class GanttPage implements EditorPage {
  /** Gives the page to a study whose kind has a Gantt chart. */
  public static final class Provider implements PageProvider {
    @Override
    public Optional<String> title(OpenStudy study, String label) {
      return kind(study).filter(any -> StudySession.of(study).canBeSolved()).map(any -> label);
    }

    @Override
    public EditorPage create(Composite parent, OpenStudy study) {
      return new GanttPage(parent, StudySession.of(study), kind(study).orElseThrow());
    }

    /** The Diagram page says why a kind's pictures cannot be loaded. */
    private static Optional<GanttKind> kind(OpenStudy study) {
      try {
        return DiagramKind.of(study.schema().kind())
            .filter(GanttKind.class::isInstance)
            .map(GanttKind.class::cast);
      } catch (CoreException e) {
        return Optional.empty();
      }
    }
  }

  private final StudySession session;
  private final GanttKind kind;
  private final Composite content;
  private final Banner outdated;
  private final GanttCanvas canvas;
  private final EmptyState empty;

  /** Creates the page for a kind's chart. */
  public GanttPage(Composite page, StudySession session, GanttKind kind) {
    this.session = session;
    this.kind = kind;
    content = Widgets.page(page);
    Widgets.filling().applyTo(content);
    outdated = new Banner(content);
    canvas = new GanttCanvas(content, session);
    Widgets.contextMenu(canvas, this::fill);
    Composite bar = Widgets.bar(content, 2);
    Widgets.across()
        .applyTo(
            Widgets.note(
                bar,
                "Point at a bar for its times. Right-click to pin it, or to stop its machine; then"
                    + " optimise again."));
    ToolBar zoom = Widgets.toolBar(bar);
    Widgets.tool(zoom, Icon.ZOOM_OUT, "", "Zoom out (Ctrl and the wheel)", () -> canvas.zoom(-1));
    Widgets.tool(zoom, Icon.ZOOM_IN, "", "Zoom in (Ctrl and the wheel)", () -> canvas.zoom(1));
    Widgets.tool(zoom, Icon.FIT, "", "Show the whole schedule (Ctrl+0)", canvas::fit);
    empty = new EmptyState(page, Icon.GANTT);
    session.runs().changed().connect(page, this::refresh);
    session.history().changed().connect(page, this::refresh);
    refresh();
  }

  @Override
  public void focus() {
    Widgets.focus(canvas);
  }

  private void refresh() {
    Optional<Run> run = session.runs().shown().filter(Run::hasDecisions);
    Optional<GanttChart> chart = run.flatMap(shown -> chartOf(shown.report()));
    if (chart.isEmpty()) {
      boolean hasFailed = session.runs().shown().isPresent();
      empty.replace(
          content,
          hasFailed ? "This run has no schedule" : "No schedule yet",
          hasFailed
              ? "The Results page says why, and lets you choose an earlier run."
              : "Press Optimise, above.");
      return;
    }
    canvas.show(
        Decorators.of(session.study()).decorate(kind.revise(session.study(), chart.get()).whole()));
    outdated.warnIfOutdated(!session.runs().isUpToDate(run.get()));
    empty.giveWayTo(content);
  }

  private static Optional<GanttChart> chartOf(Report report) {
    return report.sections().stream()
        .flatMap(section -> section.blocks().stream())
        .flatMap(
            block ->
                block instanceof Block.Illustration picture
                        && picture.chart() instanceof GanttChart chart
                    ? Stream.of(chart)
                    : Stream.empty())
        .findFirst();
  }

  private void fill(IMenuManager menu) {
    Point at = canvas.pressed();
    canvas
        .pick(at)
        .ifPresent(
            pick ->
                kind.edits(session.study(), canvas.chart(), pick)
                    .forEach(
                        group -> {
                          menu.add(new Separator());
                          group.forEach(
                              edit ->
                                  menu.add(
                                      Widgets.action(
                                          edit.label() + (edit.question().isPresent() ? "…" : ""),
                                          () -> Ui.later(() -> perform(edit, at)))));
                        }));
  }

  private void perform(Edit edit, Point at) {
    Consumer<Value> making =
        answer -> session.history().edit(edit.label(), () -> edit.change().apply(answer));
    edit.question()
        .ifPresentOrElse(
            question ->
                new Prompt(
                        canvas,
                        new Rectangle(at.x, at.y, Look.scaled(120), 0),
                        session,
                        question,
                        answer -> {
                          if (!answer.isEmpty()) {
                            making.accept(answer);
                          }
                        })
                    .open(),
            () -> making.accept(Value.EMPTY));
  }
}
