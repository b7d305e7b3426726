package org.millwright.tables.internal.read;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.millwright.model.value.Names;
import org.millwright.tables.internal.sheet.Cell;
import org.millwright.tables.internal.sheet.Sheet;

/** Recognises the sums that people put at the foot or the side of a table. */
final class Totals {
  private static final Pattern LABEL =
      Pattern.compile("(grand )?(totals?|sum|summe|gesamt|totale|somme|جمع|جمع کل|مجموع):?");

  private Totals() {}

  static boolean isLabel(String text) {
    return LABEL.matcher(Names.key(text)).matches();
  }

  /** A last row called Total is data after all if it is complete and sums nothing above it. */
  static boolean endsInOne(List<Sheet.Row> rows, SortedMap<Integer, CellReader> readers) {
    Sheet.Row last = rows.get(rows.size() - 1);
    boolean isBare = last.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
    return isLabel(last.firstText())
        && (isBare
            || readers.entrySet().stream()
                .anyMatch(
                    entry ->
                        last.cell(entry.getKey()).isEmpty()
                            ? entry.getValue().heading().column().isRequired()
                            : sumsColumn(rows, entry.getKey(), entry.getValue())));
  }

  private static boolean sumsColumn(List<Sheet.Row> rows, int position, CellReader reader) {
    double[] numbers =
        rows.stream().mapToDouble(row -> numberOrZero(row.cell(position), reader)).toArray();
    double last = numbers[numbers.length - 1];
    return last != 0 && Math.abs(Arrays.stream(numbers).sum() - 2 * last) <= 1e-3 * Math.abs(last);
  }

  private static double numberOrZero(Cell cell, CellReader reader) {
    try {
      return reader.value(cell).numberOr(0);
    } catch (UnreadableCell e) {
      return 0;
    }
  }
}
