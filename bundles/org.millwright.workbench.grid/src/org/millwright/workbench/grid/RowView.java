package org.millwright.workbench.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Value;

/**
 * The order in which a grid shows its rows, and which of them. It changes nothing in the study,
 * where the order of rows may have a meaning.
 */
final class RowView {
  private static final Pattern COMPARISON = Pattern.compile("([<>])(=?)\\s*(-?\\d+(?:[.,]\\d+)?)");
  private static final int LONGEST_NUMBER = 12;

  /** A row with what it is sorted by. Empty cells come last either way. */
  private record Keyed(int index, boolean isEmpty, double number, String text) {}

  private final BiFunction<Element, Column, Value> cells;
  private final Element study;
  private Optional<Column> sortedBy = Optional.empty();
  private boolean isDescending;
  private String filter = "";
  private Optional<Column> compared = Optional.empty();
  private List<Element> stored = List.of();
  private int[] order = new int[0];
  private boolean isDue;

  RowView(BiFunction<Element, Column, Value> cells, Element study) {
    this.cells = cells;
    this.study = study;
  }

  boolean isAsStored() {
    return sortedBy.isEmpty() && filter.isEmpty();
  }

  String filter() {
    return filter;
  }

  /** Returns the mark after a column's heading. */
  String mark(Column column) {
    return !isSortedBy(column) ? "" : isDescending ? " ▼" : " ▲";
  }

  /** Sorts by a column: upwards, then downwards, and then not at all. */
  void cycle(Column column) {
    boolean isSame = isSortedBy(column);
    sortedBy = Optional.of(column).filter(any -> !(isSame && isDescending));
    isDescending = isSame && !isDescending;
    isDue = true;
  }

  /**
   * Keeps the rows that have each of some words, or those whose number in a column passes a test
   * such as {@code >100}.
   */
  void filter(String text, Optional<Column> column) {
    filter = text.strip().toLowerCase(Locale.ROOT);
    compared = column;
    isDue = true;
  }

  /** Returns the place of a row that is shown among the stored ones. */
  int storedIndex(int row) {
    return isAsStored() ? row : order[row];
  }

  /**
   * Returns the rows to show. As in a spreadsheet, one that is edited stays where it is, and a new
   * one comes last.
   */
  List<Element> arrange(List<Element> now, List<Column> columns) {
    List<Element> before = stored;
    stored = now;
    if (isAsStored()) {
      return now;
    }
    if (!isDue && now.size() >= before.size() && now.subList(0, before.size()).equals(before)) {
      order =
          IntStream.concat(Arrays.stream(order), IntStream.range(before.size(), now.size()))
              .toArray();
    } else {
      Predicate<Element> isKept = test(columns);
      IntStream kept = IntStream.range(0, now.size()).filter(index -> isKept.test(now.get(index)));
      order =
          sortedBy.isEmpty()
              ? kept.toArray()
              : kept.mapToObj(index -> keyed(index, cells.apply(now.get(index), sortedBy.get())))
                  .sorted(this::compare)
                  .mapToInt(Keyed::index)
                  .toArray();
    }
    isDue = false;
    return Arrays.stream(order).mapToObj(now::get).toList();
  }

  private boolean isSortedBy(Column column) {
    return sortedBy.filter(sorted -> sorted.name().equals(column.name())).isPresent();
  }

  private int compare(Keyed one, Keyed other) {
    if (one.isEmpty() || other.isEmpty()) {
      return Boolean.compare(one.isEmpty(), other.isEmpty());
    }
    int byNumber = Double.compare(one.number(), other.number());
    return (isDescending ? -1 : 1)
        * (byNumber != 0 ? byNumber : one.text().compareTo(other.text()));
  }

  /** Each run of digits is padded with zeros, so that H2 comes before H10. */
  private static Keyed keyed(int index, Value value) {
    StringBuilder key = new StringBuilder();
    String text = value instanceof Value.Text words ? words.text().toLowerCase(Locale.ROOT) : "";
    for (int start = 0, end = 0; start < text.length(); start = end) {
      while (end < text.length() && Character.isDigit(text.charAt(end))) {
        end++;
      }
      if (end > start) {
        key.append("0".repeat(Math.max(0, LONGEST_NUMBER - end + start)));
      } else {
        end++;
      }
      key.append(text, start, end);
    }
    return new Keyed(index, value.isEmpty(), value.numberOr(0), key.toString());
  }

  private Predicate<Element> test(List<Column> columns) {
    Matcher comparison = COMPARISON.matcher(filter);
    if (comparison.matches() && compared.filter(Column::isNumeric).isPresent()) {
      double limit = Double.parseDouble(comparison.group(3).replace(',', '.'));
      double sign = comparison.group(1).equals(">") ? 1 : -1;
      boolean orEqual = !comparison.group(2).isEmpty();
      return row -> {
        double excess = sign * (cells.apply(row, compared.get()).numberOr(Double.NaN) - limit);
        return excess > 0 || (orEqual && excess == 0);
      };
    }
    return Arrays.stream(filter.split("\\s+"))
        .filter(word -> !word.isEmpty())
        .map(word -> having(word, columns))
        .reduce(row -> true, Predicate::and);
  }

  /** Writing a number out is slow, and no word with a letter could be found in one. */
  private Predicate<Element> having(String word, List<Column> columns) {
    List<Column> searched =
        columns.stream()
            .filter(column -> !column.isNumeric() || word.chars().noneMatch(Character::isLetter))
            .toList();
    return row ->
        searched.stream()
            .anyMatch(
                column ->
                    column
                        .shown(cells.apply(row, column), study)
                        .text()
                        .toLowerCase(Locale.ROOT)
                        .contains(word));
  }
}
