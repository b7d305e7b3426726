package org.millwright.workbench.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.millwright.report.Report;
import org.millwright.report.Section;
import org.millwright.workbench.api.EditorPage;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.PageProvider;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.editor.Exports;
import org.millwright.workbench.editor.PageRoles;
import org.millwright.workbench.session.Run;
import org.millwright.workbench.session.Runs;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Banner;
import org.millwright.workbench.ui.Commands;
import org.millwright.workbench.ui.EmptyState;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Widgets;

/** The Results page: one run's report, or how some runs differ. */
public final class ResultsPage implements EditorPage, PageRoles.Reporting {
  /** Gives the page to every study that can be solved. */
  public static final class Provider implements PageProvider {
    @Override
    public Optional<String> title(OpenStudy study, String label) {
      return Optional.of(label).filter(any -> StudySession.of(study).canBeSolved());
    }

    @Override
    public EditorPage create(Composite parent, OpenStudy study) {
      return new ResultsPage(parent, StudySession.of(study));
    }
  }

  private final StudySession session;
  private final Composite content;
  private final RunPicker picker;
  private final ToolBar followUpBar;
  private final ToolItem followUp;
  private final ToolBar sheetBar;
  private final ToolItem sheet;
  private final Banner outdated;
  private final ReportCanvas canvas;
  private final EmptyState empty;
  private Optional<ShownResult> result = Optional.empty();

  /** Creates the page, whose buttons run the editor's commands. */
  public ResultsPage(Composite page, StudySession session) {
    this.session = session;
    content = Widgets.page(page);
    Widgets.filling().applyTo(content);
    Composite bar = Widgets.bar(content, 5);
    picker = new RunPicker(bar, session.runs());
    followUpBar = Widgets.toolBar(bar);
    followUp = Widgets.tool(followUpBar, Icon.IMPORT, "", Nls.bookThisResult, this::followUp);
    sheetBar = Widgets.toolBar(bar);
    sheet =
        Widgets.tool(
            sheetBar,
            Icon.PRINT,
            "",
            Nls.saveSheetToPrint,
            () -> Editors.active().ifPresent(editor -> new Exports(editor).sheets()));
    ToolBar tools = Widgets.toolBar(bar);
    Widgets.tool(
        tools,
        Icon.NOTE,
        Nls.name,
        Nls.giveThisRunName,
        () -> session.runs().shown().ifPresent(run -> new RunDialog(session.runs(), run).open()));
    Widgets.tool(tools, Icon.DELETE, "", Nls.deleteThisRun, this::delete);
    Widgets.tool(tools, Icon.SWEEP, "", Nls.sweepSolveSeriesIn, () -> Commands.run("sweep"));
    Widgets.tool(
        tools, Icon.EXPORT, Nls.report, Nls.saveThisAsOne, () -> Commands.run("exportReport"));
    Widgets.tool(
        tools,
        Icon.TABLE,
        Nls.workbook,
        Nls.saveTheseTablesFor,
        () -> Commands.run("exportResults"));
    Widgets.rule(content, true);
    outdated = new Banner(content);
    canvas = new ReportCanvas(content, session, false);
    empty = new EmptyState(page, Icon.RESULTS);
    session.runs().changed().connect(page, this::refresh);
    session.history().changed().connect(page, this::refresh);
    session.optimiser().changed().connect(page, this::refresh);
    refresh();
  }

  @Override
  public void focus() {
    Widgets.focus(canvas);
  }

  @Override
  public Optional<Report> report() {
    return result.map(ShownResult::presented);
  }

  @Override
  public Optional<Report> plainReport() {
    return result.map(ShownResult::plain);
  }

  /** A run that could not be read is never shown, and can be deleted all the same. */
  private void delete() {
    session
        .runs()
        .shown()
        .or(() -> session.runs().all().stream().reduce((earlier, later) -> later))
        .filter(
            run ->
                Messages.ask(
                        Nls.deleteRun,
                        NLS.bind(Nls.willBeGoneFor, run.name()),
                        Nls.delete,
                        Nls.cancel)
                    == 0)
        .ifPresent(session.runs()::delete);
  }

  private void followUp() {
    if (session.typist().finish()) {
      session
          .runs()
          .answer()
          .ifPresent(
              answer ->
                  session
                      .history()
                      .edit(
                          followUp.getText(),
                          () -> session.kind().followUp(session.study(), answer)));
    }
  }

  private void refresh() {
    Runs runs = session.runs();
    picker.refresh();
    session.kind().followUp().ifPresent(followUp::setText);
    followUp.setEnabled(runs.answer().isPresent());
    Widgets.show(followUpBar, session.kind().followUp().isPresent());
    if (runs.all().isEmpty()) {
      boolean isRunning = session.optimiser().progress().isPresent();
      result = Optional.empty();
      empty.replace(
          content,
          isRunning ? Nls.searching : Nls.noResultsYet,
          isRunning ? Nls.bestAnswerWillAppear : Nls.pressOptimiseAboveEach);
      return;
    }
    List<Run> shown = runs.compared().isEmpty() ? runs.shown().stream().toList() : runs.compared();
    result =
        shown.isEmpty()
            ? Optional.empty()
            : result
                .filter(made -> made.headers().equals(ShownResult.headers(shown)))
                .or(() -> Optional.of(ShownResult.of(shown, session)));
    result.ifPresent(made -> canvas.show(made.presented()));
    Widgets.show(canvas, result.isPresent());
    Optional<Section> first =
        report().stream()
            .flatMap(report -> report.sections().stream())
            .filter(Section::isSheet)
            .findFirst();
    first.map(Section::title).ifPresent(sheet::setText);
    Widgets.show(sheetBar, first.isPresent());
    boolean isOutdated = runs.shown().filter(run -> !runs.isUpToDate(run)).isPresent();
    if (isOutdated || runs.areSaved()) {
      outdated.warnIfOutdated(isOutdated);
    } else {
      outdated.show(
          Nls.runsAreKeptBeside, List.of(new Banner.Answer(Nls.save, () -> Commands.run("save"))));
    }
    empty.giveWayTo(content);
  }
}
