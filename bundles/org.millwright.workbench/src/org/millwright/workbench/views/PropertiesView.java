package org.millwright.workbench.views;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.millwright.model.core.Element;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Names;
import org.millwright.model.value.Value;
import org.millwright.report.Figure;
import org.millwright.report.Report;
import org.millwright.report.chart.Palette;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.form.ElementForm;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Texts;
import org.millwright.workbench.ui.Widgets;

/** A form for the cells of the selected row, or else for the settings. */
public final class PropertiesView extends StudyView {
  /** The id of the view. */
  public static final String ID = "org.millwright.workbench.properties";

  /** Is called by the platform. */
  public PropertiesView() {
    super(Nls.openStudyAndSelect);
  }

  @Override
  void fill(Composite page, StudyEditor editor) {
    StudySession session = editor.session();
    CLabel title = Widgets.line(Widgets.bar(page, 1), Palette::ink);
    title.setFont(Look.bold(0));
    Label figures = Widgets.note(page, "");
    Widgets.across().indent(8, 0).applyTo(figures);
    ElementForm form = new ElementForm(page, session, false);
    Runnable refresh =
        () -> {
          Element shown =
              session.selection().elements().stream().findFirst().orElse(session.study());
          title.setText(
              Texts.literal(
                  session
                      .schema()
                      .tableOf(shown)
                      .map(
                          table ->
                              Names.label(table.name())
                                  + ": "
                                  + String.join(" · ", table.key(shown)))
                      .orElse(
                          session.selection().group().isEmpty()
                              ? Nls.settings
                              : session.selection().group())));
          form.show(shown, session.selection().group());
          figures.setText(
              Texts.literal(
                  session
                      .schema()
                      .tableOf(shown)
                      .flatMap(
                          table ->
                              session.answer().flatMap(answer -> figures(answer, table, shown)))
                      .orElse("")));
          Widgets.show(figures, !figures.getText().isEmpty());
          page.layout();
        };
    session.runs().changed().connect(page, refresh);
    session.selection().changed().connect(page, refresh);
    session.history().changed().connect(page, refresh);
    refresh.run();
  }

  /** Returns a row's numbers in the first table of a result that has one line for it. */
  private static Optional<String> figures(Report answer, TableSchema table, Element row) {
    return answer.tables().stream()
        .filter(
            result ->
                table.keyColumns().size() == 1
                    && result.column(table.keyColumns().get(0).name()).equals(OptionalInt.of(0)))
        .flatMap(
            result -> {
              List<List<Value>> lines =
                  result.rows().stream()
                      .filter(line -> table.key(row).contains(line.get(0).text()))
                      .toList();
              return lines.stream()
                  .filter(any -> lines.size() == 1)
                  .map(
                      line ->
                          IntStream.range(1, line.size())
                              .filter(index -> line.get(index) instanceof Value.Numeric)
                              .mapToObj(
                                  index ->
                                      result.fields().get(index).label()
                                          + " "
                                          + Figure.of(result.fields().get(index), line.get(index))
                                              .text())
                              .collect(Collectors.joining(" · ")));
            })
        .findFirst()
        .map(text -> NLS.bind(Nls.inAnswerNamed, text));
  }
}
