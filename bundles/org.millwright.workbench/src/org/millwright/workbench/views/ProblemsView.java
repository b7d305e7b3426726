package org.millwright.workbench.views;

import java.io.File;
import java.util.List;
import java.util.Optional;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.millwright.model.problem.Place;
import org.millwright.report.chart.Palette;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.session.Checker;
import org.millwright.workbench.session.Finding;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Texts;
import org.millwright.workbench.ui.Widgets;

/** Lists the problems of the study in front. A double click goes to the cell. */
public final class ProblemsView extends StudyView {
  /** The id of the view. */
  public static final String ID = "org.millwright.workbench.problems";

  /** Nobody reads more than these before mending some. */
  private static final int MOST_LISTED = 500;

  private List<Finding> listed = List.of();

  /** Is called by the platform. */
  public ProblemsView() {
    super(Nls.problemsOfOpenStudy);
  }

  @Override
  void fill(Composite page, StudyEditor editor) {
    Label allClear = Widgets.note(page, "");
    Widgets.across().indent(10, 8).applyTo(allClear);
    Table table = Look.ink(new Table(page, SWT.FULL_SELECTION), Palette::ink);
    Widgets.filling().applyTo(table);
    List<TableColumn> columns =
        List.of(new TableColumn(table, SWT.NONE), new TableColumn(table, SWT.NONE));
    table.addListener(
        SWT.DefaultSelection,
        event -> goTo(listed.get(table.indexOf((TableItem) event.item)).location()));
    // A long message runs past the edge of the view, and a tooltip wraps.
    table.addListener(
        SWT.MouseHover,
        event ->
            table.setToolTipText(
                Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                    .map(item -> Texts.literal(item.getText(1)))
                    .orElse(null)));
    table.addListener(
        SWT.Dispose,
        event -> {
          listed = List.of();
          setPartName(Nls.problems);
        });
    Checker checker = editor.session().checker();
    Runnable refresh =
        () -> {
          List<Finding> all = checker.findings().all();
          setPartName(all.isEmpty() ? Nls.problems : NLS.bind(Nls.problemsNamed, all.size()));
          allClear.setText(
              Texts.literal(checker.findings().nextStep().orElse(Nls.noProblemsStudyIs)));
          Widgets.show(allClear, all.isEmpty());
          Widgets.show(table, !all.isEmpty());
          list(all.subList(0, Math.min(MOST_LISTED, all.size())), table);
          columns.forEach(TableColumn::pack);
        };
    checker.changed().connect(page, refresh);
    refresh.run();
  }

  private void list(List<Finding> findings, Table table) {
    if (!findings.equals(listed)) {
      listed = findings;
      table.removeAll();
      for (Finding finding : listed) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setImage(Icon.of(finding.problem()).image());
        item.setText(
            new String[] {
              withoutFolders(finding.problem().place()), Messages.advice(finding.problem())
            });
      }
    }
  }

  private static String withoutFolders(Place place) {
    String source = place.source();
    return new Place(
            source.substring(source.lastIndexOf(File.separatorChar) + 1),
            place.row(),
            place.column())
        + "  ";
  }
}
