package org.millwright.workbench.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.HeadingMap;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Names;
import org.millwright.report.chart.Palette;
import org.millwright.tables.Survey;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Scroller;
import org.millwright.workbench.ui.Texts;
import org.millwright.workbench.ui.Ui;
import org.millwright.workbench.ui.Widgets;

/** Asks what the strange sheets and headings of some files, or of a paste, stand for. */
public final class HeadingMapDialog extends FormDialog {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 300;

  private record Asked(
      String sheet, TableSchema table, String heading, List<Column> columns, Combo answer) {
    String column() {
      return answer.getSelectionIndex() < 1
          ? ""
          : columns.get(answer.getSelectionIndex() - 1).name();
    }
  }

  private final Survey survey;
  private final Element study;
  private final List<String> sheets;

  /** By each sheet of an unknown name, the table that is chosen for it. */
  private final Map<String, Optional<TableSchema>> tables = new LinkedHashMap<>();

  private final List<Asked> asked = new ArrayList<>();
  private Scroller scroller;
  private HeadingMap map = HeadingMap.NONE;

  private HeadingMapDialog(Survey survey, Element study, List<String> sheets) {
    super(Nls.mapHeadings, Nls.sayWhatTheseStand, Nls.map);
    this.survey = survey;
    this.study = study;
    this.sheets = sheets;
    sheets.stream()
        .filter(sheet -> survey.table(sheet).isEmpty())
        .forEach(sheet -> tables.put(sheet, survey.likelyTable(sheet)));
  }

  /**
   * Returns the new entries of the map, which are none if all is known, or nothing if the user
   * cancels.
   *
   * @param asksOfSheets whether a sheet of an unknown name is reason enough to ask
   */
  public static Optional<HeadingMap> ask(Survey survey, Element study, boolean asksOfSheets) {
    List<String> sheets =
        survey.inDoubt().stream()
            .filter(sheet -> asksOfSheets || survey.table(sheet).isPresent())
            .toList();
    if (sheets.isEmpty()) {
      return Optional.of(HeadingMap.NONE);
    }
    HeadingMapDialog dialog = new HeadingMapDialog(survey, study, sheets);
    return dialog.open() == OK ? Optional.of(dialog.map) : Optional.empty();
  }

  @Override
  protected void fill(Composite form) {
    Composite frame = Widgets.page(form);
    Widgets.filling().span(2, 1).hint(Look.scaled(WIDTH), Look.scaled(HEIGHT)).applyTo(frame);
    scroller =
        new Scroller(
            frame, GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 8).spacing(16, 6));
    list();
  }

  @Override
  protected void check() {
    List<HeadingMap.Entry> entries = new ArrayList<>();
    tables.forEach(
        (sheet, table) ->
            entries.add(HeadingMap.Entry.ofSheet(sheet, table.map(TableSchema::name).orElse(""))));
    asked.forEach(
        each ->
            entries.add(
                HeadingMap.Entry.ofHeading(each.table().name(), each.heading(), each.column())));
    map = new HeadingMap(entries);
    List<String> targets =
        Stream.concat(
                tables.values().stream().flatMap(Optional::stream).map(TableSchema::name),
                asked.stream()
                    .filter(each -> !each.column().isEmpty())
                    .map(each -> each.sheet() + "." + each.column()))
            .toList();
    report(
        Optional.of(Nls.twoOfThemStand).filter(any -> Set.copyOf(targets).size() < targets.size()));
  }

  private void list() {
    Map<String, String> answers =
        asked.stream()
            .collect(Collectors.toMap(each -> each.sheet() + "." + each.heading(), Asked::column));
    Composite rows = scroller.content();
    Widgets.clear(rows);
    asked.clear();
    for (String sheet : sheets) {
      GridDataFactory.swtDefaults()
          .span(tables.containsKey(sheet) ? 2 : 3, 1)
          .indent(0, 6)
          .applyTo(
              Widgets.heading(
                  rows,
                  tables.containsKey(sheet)
                      ? NLS.bind(Nls.sheetHoldsNamed, sheet)
                      : Names.label(sheet),
                  0));
      if (tables.containsKey(sheet)) {
        askOfSheet(sheet);
      }
      survey
          .table(sheet)
          .or(() -> tables.get(sheet))
          .ifPresent(
              table ->
                  survey
                      .strangers(sheet, table)
                      .forEach(
                          stranger ->
                              askOfHeading(
                                  sheet,
                                  table,
                                  stranger,
                                  Optional.ofNullable(answers.get(sheet + "." + stranger.heading()))
                                      .or(stranger::likely))));
    }
    scroller.reflow();
  }

  private void askOfSheet(String sheet) {
    List<TableSchema> options = survey.absentTables();
    Combo answer =
        answer(
            options.stream().map(table -> Names.label(table.name())).toList(),
            tables.get(sheet).map(options::indexOf).orElse(-1));
    answer.addListener(
        SWT.Selection,
        event -> {
          tables.put(
              sheet,
              Optional.of(answer.getSelectionIndex() - 1)
                  .filter(index -> index >= 0)
                  .map(options::get));
          // Listing anew replaces this very drop-down.
          Ui.later(
              () -> {
                if (!answer.isDisposed()) {
                  list();
                  check();
                }
              });
        });
  }

  private void askOfHeading(
      String sheet, TableSchema table, Survey.Stranger stranger, Optional<String> chosen) {
    List<Column> options = survey.absentColumns(sheet, table);
    Widgets.label(scroller.content(), stranger.heading());
    Widgets.line(scroller.content(), Palette::faintInk)
        .setText(Texts.literal(String.join(", ", stranger.samples())));
    Combo answer =
        answer(
            options.stream().map(column -> column.heading(study)).toList(),
            chosen.map(options.stream().map(Column::name).toList()::indexOf).orElse(-1));
    answer.addListener(SWT.Selection, event -> check());
    asked.add(new Asked(sheet, table, stranger.heading(), options, answer));
  }

  private Combo answer(List<String> options, int chosen) {
    Combo combo = Widgets.combo(scroller.content(), SWT.READ_ONLY);
    combo.setItems(
        Stream.concat(Stream.of(Nls.leaveItOut), options.stream()).toArray(String[]::new));
    combo.select(chosen + 1);
    GridDataFactory.swtDefaults().hint(Look.scaled(220), SWT.DEFAULT).applyTo(combo);
    return combo;
  }
}
