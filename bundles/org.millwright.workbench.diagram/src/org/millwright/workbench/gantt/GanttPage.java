package org.millwright.workbench.gantt;

import java.util.Optional;
import java.util.Set;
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
import org.millwright.report.chart.GanttChart;
import org.millwright.workbench.api.EditorPage;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.PageProvider;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.editor.Exports;
import org.millwright.workbench.form.Prompt;
import org.millwright.workbench.session.Run;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Deferred;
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
  private final ReplanBanner banner;
  private final GanttCanvas canvas;
  private final EmptyState empty;
  private final Deferred chart;
  private boolean isEditable;

  /** Creates the page for a kind's chart. */
  public GanttPage(Composite page, StudySession session, GanttKind kind) {
    this.session = session;
    this.kind = kind;
    content = Widgets.page(page);
    Widgets.filling().applyTo(content);
    banner = new ReplanBanner(content, session);
    canvas = new GanttCanvas(content, session, this::moving);
    Widgets.contextMenu(canvas, this::fill);
    Composite bar = Widgets.bar(content, 2);
    Widgets.across().applyTo(Widgets.note(bar, Nls.dragBarToPin));
    ToolBar zoom = Widgets.toolBar(bar);
    Widgets.tool(
        zoom,
        Icon.PRINT,
        Nls.workLists,
        Nls.saveWorkOfEach,
        () -> Editors.active().ifPresent(editor -> new Exports(editor).workLists(canvas.chart())));
    Widgets.tool(zoom, Icon.ZOOM_OUT, "", Nls.zoomOutCtrlAnd, () -> canvas.zoom(-1));
    Widgets.tool(zoom, Icon.ZOOM_IN, "", Nls.zoomInCtrlAnd, () -> canvas.zoom(1));
    Widgets.tool(zoom, Icon.FIT, "", Nls.showWholeScheduleCtrl, canvas::fit);
    empty = new EmptyState(page, Icon.GANTT);
    chart = new Deferred(page, this::refresh);
    Stream.of(session.runs().changed(), session.history().changed(), session.checker().changed())
        .forEach(signal -> signal.connect(page, chart::request));
  }

  @Override
  public void shown() {
    chart.catchUp();
  }

  @Override
  public void focus() {
    Widgets.focus(canvas);
  }

  /** After a run that found nothing, the last schedule is still there to be changed. */
  private void refresh() {
    Optional<Run> run =
        session.runs().shown().filter(Run::hasDecisions).or(session.runs()::lastAnswer);
    Optional<GanttChart> solved = run.flatMap(shown -> shown.report().schedule());
    if (solved.isEmpty()) {
      boolean hasFailed = session.runs().shown().isPresent();
      empty.replace(
          content,
          hasFailed ? Nls.thisRunHasNo : Nls.noScheduleYet,
          hasFailed ? Nls.resultsPageSaysWhy : Nls.pressOptimiseAbove);
      return;
    }
    isEditable =
        !run.get().isOfScenario()
            || session.runs().lastAnswer().equals(run)
            || session.runs().answersTheStudy(run.get());
    GanttChart shown =
        isEditable ? kind.revise(session.study(), solved.get()).whole() : solved.get();
    canvas.show(Decorators.of(session.study()).decorate(shown));
    canvas.blame(Set.of());
    if (!isEditable) {
      banner.showScenario(run.get());
    } else if (session.runs().answersTheStudy(run.get())) {
      banner.hide();
    } else {
      canvas.blame(banner.showOutdated(kind.answer(shown)));
    }
    empty.giveWayTo(content);
  }

  private Optional<Edit> moving(GanttChart.Bar bar, GanttChart.Bar place) {
    return isEditable && bar.style().isStep()
        ? kind.move(
            session.study(),
            canvas.chart(),
            bar,
            canvas.chart().rows().get(place.row()).name(),
            place.from())
        : Optional.empty();
  }

  private void fill(IMenuManager menu) {
    Point at = canvas.pressed();
    canvas
        .pick(at)
        .filter(any -> isEditable)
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
