package org.millwright.workbench.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.millwright.report.Report;
import org.millwright.workbench.api.EditorPage;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.PageProvider;
import org.millwright.workbench.editor.PageRoles;
import org.millwright.workbench.session.Comparison;
import org.millwright.workbench.session.Run;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Banner;
import org.millwright.workbench.ui.Commands;
import org.millwright.workbench.ui.EmptyState;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Widgets;

/** The Results page: one run's report, or all runs side by side. */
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

  private static final String SIDE_BY_SIDE = "All runs side by side";

  private final StudySession session;
  private final Composite content;
  private final Combo runs;
  private final Banner outdated;
  private final ReportCanvas canvas;
  private final EmptyState empty;
  private boolean isComparing;

  /** Creates the page, whose buttons run the editor's commands. */
  public ResultsPage(Composite page, StudySession session) {
    this.session = session;
    content = Widgets.page(page);
    Widgets.filling().applyTo(content);
    Composite bar = Widgets.bar(content, 2);
    runs = Widgets.combo(bar, SWT.READ_ONLY);
    GridDataFactory.swtDefaults()
        .grab(true, false)
        .hint(Look.scaled(340), SWT.DEFAULT)
        .applyTo(runs);
    runs.addListener(SWT.Selection, event -> choose(runs.getSelectionIndex()));
    ToolBar tools = Widgets.toolBar(bar);
    Widgets.tool(
        tools,
        Icon.SWEEP,
        "Sweep…",
        "Solve a series in which one input changes",
        () -> Commands.run("sweep"));
    Widgets.tool(
        tools,
        Icon.EXPORT,
        "Report…",
        "Save this as one HTML file, to print or to send",
        () -> Commands.run("exportReport"));
    Widgets.tool(
        tools,
        Icon.TABLE,
        "Workbook…",
        "Save these tables for a spreadsheet",
        () -> Commands.run("exportResults"));
    Widgets.rule(content, true);
    outdated = new Banner(content);
    canvas = new ReportCanvas(content, session, false);
    empty = new EmptyState(page, Icon.RESULTS);
    session
        .runs()
        .changed()
        .connect(
            page,
            () -> {
              isComparing = false;
              refresh();
            });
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
    return canvas.report();
  }

  private void choose(int index) {
    List<Run> all = session.runs().all();
    if (index < all.size()) {
      session.runs().show(all.get(index));
    } else {
      isComparing = true;
      refresh();
    }
  }

  private void refresh() {
    List<Run> all = session.runs().all();
    if (all.isEmpty()) {
      boolean isRunning = session.optimiser().progress().isPresent();
      empty.replace(
          content,
          isRunning ? "Searching" : "No results yet",
          isRunning
              ? "The best answer will appear here. Stop keeps the best so far."
              : "Press Optimise, above. Each run is kept, so that you can compare them.");
      return;
    }
    Run shown = session.runs().shown().orElseThrow();
    String[] names =
        Stream.concat(
                all.stream()
                    .map(
                        run ->
                            run.name()
                                + " · "
                                + run.method()
                                + (session.runs().isUpToDate(run) ? "" : " · out of date")),
                Stream.of(SIDE_BY_SIDE).filter(any -> all.size() > 1))
            .toArray(String[]::new);
    if (!Arrays.equals(names, runs.getItems())) {
      runs.setItems(names);
    }
    runs.select(isComparing ? all.size() : all.indexOf(shown));
    canvas.show(
        isComparing
            ? Comparison.of(
                session.name(),
                all,
                all.get(all.size() - 1).decisions(session.kind().solutionSchema()))
            : shown.report());
    outdated.warnIfOutdated(!isComparing && !session.runs().isUpToDate(shown));
    empty.giveWayTo(content);
  }
}
