package org.millwright.tables.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.tables.internal.sheet.Cell;
import org.millwright.tables.internal.sheet.Sheet;

/** Takes the totals out of a sheet's rows, and says so. */
record TotalRows(Place sheet, Problems problems) {
  /** Returns the rows that are data, given the line that each stands for. */
  List<Sheet.Row> without(List<Sheet.Row> rows, Function<Sheet.Row, Totals.Line> lineOf) {
    SortedMap<Integer, Totals.Verdict> verdicts =
        Totals.among(rows.stream().map(lineOf).toList(), false);
    verdicts.forEach(
        (index, verdict) -> {
          Sheet.Row row = rows.get(index);
          if (verdict == Totals.Verdict.TOTAL) {
            Body.skip(sheet, row, "a total", problems);
          } else {
            problems.warning(
                sheet.inRow(row.number()),
                "The row "
                    + CellReader.quoted(Cell.of(row.firstText()))
                    + " looks like a total, but was read as data.",
                "Remove it if it is a total.");
          }
        });
    return IntStream.range(0, rows.size())
        .filter(index -> verdicts.get(index) != Totals.Verdict.TOTAL)
        .mapToObj(rows::get)
        .toList();
  }

  /** Returns what a row of a table stands for, given the label of each name. */
  static Totals.Line line(
      Sheet.Row row, SortedMap<Integer, CellReader> readers, Function<String, Label> labels) {
    double[] numbers = new double[readers.size()];
    boolean isComplete = row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1;
    List<Label> words = new ArrayList<>();
    int index = 0;
    for (Map.Entry<Integer, CellReader> entry : readers.entrySet()) {
      Cell cell = row.cell(entry.getKey());
      Column column = entry.getValue().heading().column();
      OptionalDouble number =
          column.isNumeric() ? number(cell, entry.getValue()) : OptionalDouble.empty();
      // Nobody adds up times of day.
      numbers[index++] = column.countsFrom().isPresent() ? 0 : number.orElse(0);
      isComplete &=
          cell.isEmpty() ? !column.isRequired() : !column.isNumeric() || number.isPresent();
      if (!cell.isEmpty() && number.isEmpty() && cell.look() != Cell.Look.FORMULA) {
        words.add(labels.apply(cell.text()));
      }
    }
    // A complete row of nothing but numbers is named by its first.
    Label label = words.isEmpty() ? labels.apply(isComplete ? row.firstText() : "") : words.get(0);
    for (Label word : words) {
      label = word.isJustTotal() && !word.isKnown() ? word : label;
    }
    return new Totals.Line(label, numbers, isComplete, words.size() > 2);
  }

  /** Returns a cell's number, which is zero if it is empty, or nothing if it cannot be read. */
  static OptionalDouble number(Cell cell, CellReader reader) {
    try {
      return OptionalDouble.of(reader.value(cell).numberOr(0));
    } catch (UnreadableCell e) {
      return OptionalDouble.empty();
    }
  }
}
