package org.millwright.workbench.grid;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.model.core.Element;
import org.millwright.model.core.Extra;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.Tabular;
import org.millwright.model.value.Value;
import org.millwright.report.Field;
import org.millwright.workbench.session.StudySession;

/**
 * The rows and columns that a grid shows. Below the rows is a spare one, in which typing adds a
 * row. After the columns come those that the metamodel does not know, which can only be read.
 */
final class GridModel {
  /** The rows that settle a column's width and decimals. */
  static final int SAMPLE = 200;

  private static final int MOST_DECIMALS = 6;
  private static final int SHARE_DECIMALS = 2;
  private static final int TYPED_DIGITS = 12;

  private final StudySession session;
  private final Element root;
  private final Tabular table;
  private final Set<String> opened = new HashSet<>();
  private final RowView view;
  private int storedRows;
  private List<Element> rows = List.of();
  private List<Column> columns = List.of();
  private List<Integer> decimals = List.of();
  private List<String> extras = List.of();

  GridModel(StudySession session, Element root, Tabular table) {
    this.session = session;
    this.root = root;
    this.table = table;
    view = new RowView(session::effective, session.study());
    refresh();
  }

  /** Reads the table again. A column that has been shown stays, even when it is emptied. */
  void refresh() {
    List<Element> stored = table.rows(root);
    storedRows = stored.size();
    table.columnsInUse(root, stored).forEach(column -> opened.add(column.name()));
    columns =
        table.columns(root).stream().filter(column -> opened.contains(column.name())).toList();
    rows = view.arrange(stored, columns);
    decimals =
        columns.stream()
            .map(
                column ->
                    rows.stream()
                        .limit(SAMPLE)
                        .mapToInt(row -> decimals(session.effective(row, column)))
                        .max()
                        .orElse(0))
            .toList();
    extras =
        rows.stream()
            .limit(SAMPLE)
            .flatMap(row -> row.getExtras().stream())
            .map(Extra::getName)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
  }

  void open(Column column) {
    opened.add(column.name());
  }

  RowView view() {
    return view;
  }

  /** Counts the rows, those that a filter hides too. */
  int storedRows() {
    return storedRows;
  }

  /** Returns a cell as it would be typed. */
  String typed(int row, int column) {
    return column(column)
        .map(known -> known.shown(value(row, column), session.study()))
        .orElse(Value.EMPTY)
        .text();
  }

  Tabular table() {
    return table;
  }

  List<Element> rows() {
    return rows;
  }

  List<Column> columns() {
    return columns;
  }

  int width() {
    return columns.size() + extras.size();
  }

  Optional<Element> row(int index) {
    return index >= 0 && index < rows.size() ? Optional.of(rows.get(index)) : Optional.empty();
  }

  Optional<Column> column(int index) {
    return index >= 0 && index < columns.size()
        ? Optional.of(columns.get(index))
        : Optional.empty();
  }

  /** Returns the column in which a new row is best begun. */
  int firstRequired() {
    return IntStream.range(0, columns.size())
        .filter(index -> columns.get(index).isRequired())
        .findFirst()
        .orElse(0);
  }

  /** Returns the stored row behind a cell, or else the row itself. */
  Optional<Element> stored(int row, int column) {
    return row(row)
        .map(
            shown ->
                column(column)
                    .flatMap(known -> known.stored(shown))
                    .map(Column.Cell::row)
                    .orElse(shown));
  }

  int indexOf(Element stored) {
    return rows.indexOf(table.rowShowing(stored));
  }

  int indexOf(String column) {
    return columns.stream().map(Column::name).toList().indexOf(column);
  }

  List<String> headings() {
    return Stream.concat(
            columns.stream().map(column -> column.heading(session.study())), extras.stream())
        .toList();
  }

  /** Returns a cell as it is stored, which is empty where the default applies. */
  Value value(int row, int column) {
    return row(row)
        .map(
            element ->
                column(column)
                    .map(known -> known.get(element))
                    .orElseGet(() -> extra(element, extras.get(column - columns.size()))))
        .orElse(Value.EMPTY);
  }

  /** Returns a cell, or its default, for reading: the decimal points of a column are in line. */
  String text(int row, int column) {
    Value value =
        row(row)
            .flatMap(
                element ->
                    column(column)
                        .map(
                            known ->
                                known.shown(session.effective(element, known), session.study())))
            .orElseGet(() -> value(row, column));
    if (!(value instanceof Value.Numeric)) {
      return value.text();
    }
    int shown =
        columns.get(column).total().isPresent()
            ? SHARE_DECIMALS
            : Math.max(decimals.get(column), decimals(value));
    return Field.readable(value.numberOr(0), shown);
  }

  private static int decimals(Value value) {
    if (!(value instanceof Value.Numeric numeric) || !Double.isFinite(numeric.number())) {
      return 0;
    }
    BigDecimal number = BigDecimal.valueOf(numeric.number()).stripTrailingZeros();
    // A number that nobody typed is shown to fewer digits.
    int shown =
        number.precision() > TYPED_DIGITS
            ? MOST_DECIMALS - number.precision() + number.scale()
            : number.scale();
    return Math.max(0, Math.min(MOST_DECIMALS, shown));
  }

  private static Value extra(Element row, String name) {
    return row.getExtras().stream()
        .filter(extra -> name.equals(extra.getName()))
        .map(extra -> Value.of(Objects.toString(extra.getText(), "")))
        .findFirst()
        .orElse(Value.EMPTY);
  }
}
