package org.millwright.workbench.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.millwright.model.core.Study;
import org.millwright.model.schema.PackedTable;
import org.millwright.model.value.Names;
import org.millwright.model.value.PackedRows;
import org.millwright.model.value.Value;
import org.millwright.report.Field;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;
import org.millwright.report.Verdict;
import org.millwright.report.chart.Palette;
import org.millwright.tables.StudyFiles;
import org.millwright.workbench.api.EditorPage;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.PageProvider;
import org.millwright.workbench.session.Folders;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.EmptyState;
import org.millwright.workbench.ui.FileChooser;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.ReadingProgress;
import org.millwright.workbench.ui.Ui;
import org.millwright.workbench.ui.Widgets;

/** The page of a packed table: its first rows, and the tools to replace or remove them all. */
public final class PackedPage implements EditorPage {
  /** Gives the page to what has a packed table. */
  public static final class Provider implements PageProvider {
    @Override
    public Optional<String> title(OpenStudy study, String label) {
      return study.schema().packedTables().stream()
          .findFirst()
          .map(table -> Names.label(table.name()));
    }

    @Override
    public EditorPage create(Composite parent, OpenStudy study) {
      return new PackedPage(parent, StudySession.of(study), study.schema().packedTables().get(0));
    }
  }

  private static final int ROWS_SHOWN = 200;

  private final StudySession session;
  private final PackedTable table;
  private final CLabel count;
  private final ToolItem remove;
  private final ReportCanvas canvas;
  private final EmptyState empty;

  /** Creates the page. */
  public PackedPage(Composite page, StudySession session, PackedTable table) {
    this.session = session;
    this.table = table;
    Composite bar = Widgets.bar(page, 2);
    count = Widgets.line(bar, Palette::ink);
    ToolBar tools = Widgets.toolBar(bar);
    Widgets.tool(
        tools,
        Icon.IMPORT,
        Nls.load,
        Nls.replaceAllRowsWith,
        () ->
            FileChooser.open(
                    NLS.bind(Nls.loadNamed, table.name()),
                    Folders.usual(),
                    new FileChooser.Format(Nls.table, "csv txt tsv dat gslib xlsx"))
                .ifPresent(this::load));
    remove =
        Widgets.tool(
            tools,
            Icon.DELETE,
            Nls.remove,
            Nls.removeAllRows,
            () ->
                session
                    .history()
                    .edit(
                        NLS.bind(Nls.removeNamed, table.name()),
                        () -> table.set(session.study(), List.of())));
    Widgets.rule(page, true);
    canvas = new ReportCanvas(page, session, true);
    empty = new EmptyState(page, Icon.PACKED);
    session.history().changed().connect(page, this::refresh);
    refresh();
  }

  /** Replaces the rows with those of a file, as one step to undo. */
  public void load(Path file) {
    // Only the settings are read, but they must not change under the reader.
    Study settings = EcoreUtil.copy(session.study());
    Messages.attempt(
        Nls.nothingWasLoaded,
        () -> {
          List<PackedRows> rows =
              ReadingProgress.await(
                  file, progress -> StudyFiles.readPacked(file, table, settings, progress));
          session.sharing().load(NLS.bind(Nls.loadNamed, table.name()), table, rows, file);
        });
  }

  @Override
  public void focus() {
    Widgets.focus(canvas);
  }

  private void refresh() {
    List<List<Value>> rows = table.rows(session.study());
    count.setText(
        Ui.count(rows.size(), Nls.rowCounted)
            + (rows.size() > ROWS_SHOWN ? NLS.bind(Nls.ofWhichFirstAre, ROWS_SHOWN) : ""));
    remove.setEnabled(!rows.isEmpty());
    if (rows.isEmpty()) {
      empty.replace(canvas, NLS.bind(Nls.noNamed, table.name()), table.help());
      return;
    }
    ReportBuilder preview = new ReportBuilder();
    preview.section(
        "",
        new Table(
            table.name(),
            table.names(session.study()).stream()
                .map(
                    name ->
                        Field.of(
                            name,
                            table.columns(session.study()).stream()
                                .filter(column -> column.name().equals(name))
                                .findFirst()
                                .map(column -> column.heading(session.study()))
                                .orElse(name)))
                .toList(),
            rows.subList(0, Math.min(ROWS_SHOWN, rows.size()))));
    canvas.show(preview.build("", new Verdict(Verdict.Tone.GOOD, ""), List.of()));
    empty.giveWayTo(canvas);
  }
}
