package org.millwright.cli;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.QuoteMode;

/** The ways in which the same table comes out of other programs. */
enum SavedForm {
  UTF_8_WITH_MARK(table -> table.after("\uFEFF")),
  UTF_16_WITH_TABS(table -> table.after("\uFEFF").encoded("UTF-16LE").separated('\t')),
  UTF_16_BIG_END(table -> table.encoded("UTF-16")),
  WINDOWS_1252(table -> table.encoded("windows-1252"), "Fábrica de Müller"),
  WINDOWS_1256(table -> table.encoded("windows-1256"), "کارخانه سبزوار"),
  CRLF(table -> table.formatted(format -> format.setRecordSeparator("\r\n"))),
  CR(table -> table.formatted(format -> format.setRecordSeparator("\r"))),
  SEMICOLONS(table -> table.separated(';')),
  DECLARED_SEPARATOR(table -> table.separated(';').after("sep=;\n")),
  ALL_QUOTED(table -> table.formatted(format -> format.setQuoteMode(QuoteMode.ALL))),
  DECIMAL_COMMA(table -> grouped(table, ',', "").separated(';')),
  THOUSANDS_BY_SPACE(table -> grouped(table, ',', "\u00A0").separated(';')),
  THOUSANDS_BY_POINT(table -> grouped(table, ',', ".").separated(';')),
  THOUSANDS_BY_COMMA(table -> grouped(table, '.', ",")),
  PERSIAN_DIGITS(table -> digits(table, '۰')),
  ARABIC_DIGITS(table -> digits(table, '٠')),
  TITLE(table -> table.after("Figures for the board\n\n")),
  EMPTY_ROWS(
      table ->
          table.withRows(table.rows().stream().flatMap(row -> Stream.of(row, List.of("", ""))))),
  EMPTY_COLUMNS(
      table ->
          table.withRows(
              table.rows().stream()
                  .map(row -> row.stream().flatMap(cell -> Stream.of("", cell)).toList()))),
  TRAILING_SEPARATORS(
      table ->
          table.withRows(
              table.rows().stream()
                  .map(row -> Stream.concat(row.stream(), Stream.of("", "")).toList()))),
  TOTAL_ROW(table -> table.isSettings() ? table : table.withRow(List.of("Total"))),
  /** The months that head a wide table are the user's own names, and stay. */
  CAPITALS(
      table ->
          table
              .named(table.name().toUpperCase(Locale.ROOT))
              .withHeadings(
                  name -> name.matches("[A-Z][a-z]{2}") ? name : name.toUpperCase(Locale.ROOT))
              .withCells(
                  (heading, cell) ->
                      Set.of("KIND", "OBJECTIVE", "SELECTED").contains(heading)
                          ? cell.toUpperCase(Locale.ROOT)
                          : cell)),
  SPACES(
      table ->
          table
              .withHeadings(name -> " " + name.replace('_', ' ') + " ")
              .withCells((heading, cell) -> " " + cell + " ")),
  SUBSCRIPTS(table -> table.withHeadings(name -> name.replace("2", "₂").replace("3", "₃"))),
  UNITS_IN_BRACKETS(
      table ->
          table.withHeadings(
              name ->
                  name.replaceFirst("_(mm?|kg)$", " ($1)")
                      .replaceFirst("_percent$", " (%)")
                      .replaceFirst("_minutes$", " [min]"))),
  OTHER_UNITS(
      table ->
          converted(
              converted(converted(table, "_m", " (mm)", 1000), "_minutes", " (s)", 60),
              "tonnes",
              "tonnes (kg)",
              1000)),
  PERCENT_SIGNS(
      table ->
          table.withNumbers(
              (heading, number) ->
                  number.toPlainString() + (heading.endsWith("_percent") ? "%" : "")));

  private final UnaryOperator<SavedTable> change;
  private final String studyName;

  SavedForm(UnaryOperator<SavedTable> change) {
    this(change, "Müller, سبزوار");
  }

  SavedForm(UnaryOperator<SavedTable> change, String studyName) {
    this.change = change;
    this.studyName = studyName;
  }

  SavedTable apply(SavedTable table) {
    return change.apply(table);
  }

  /** Returns a name that tries the form's encoding. */
  String studyName() {
    return studyName;
  }

  private static SavedTable grouped(SavedTable table, char decimalMark, String thousandsMark) {
    DecimalFormat format =
        new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT));
    return table.withNumbers(
        (heading, number) ->
            format
                .format(number)
                .replace(',', '_')
                .replace('.', decimalMark)
                .replace("_", thousandsMark));
  }

  private static SavedTable digits(SavedTable table, char zero) {
    return table.withNumbers(
        (heading, number) ->
            number
                .toPlainString()
                .chars()
                .mapToObj(
                    letter ->
                        letter == '.'
                            ? "٫"
                            : Character.toString(letter == '-' ? letter : letter - '0' + zero))
                .collect(Collectors.joining()));
  }

  private static SavedTable converted(SavedTable table, String ending, String unit, int factor) {
    return table
        .withNumbers(
            (heading, number) ->
                number
                    .multiply(BigDecimal.valueOf(heading.endsWith(ending) ? factor : 1))
                    .stripTrailingZeros()
                    .toPlainString())
        .withHeadings(name -> name.replaceFirst(ending + "$", unit));
  }
}
