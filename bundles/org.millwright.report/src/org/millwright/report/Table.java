package org.millwright.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.millwright.model.value.ComputedRows;
import org.millwright.model.value.Value;

/**
 * A table of a result.
 *
 * @param name the snake_case name in JSON and in exports
 * @param fields the columns
 * @param rows a value for each column, in full precision
 */
public record Table(String name, List<Field> fields, List<List<Value>> rows) implements Block {
  /** Text that is longer than a time of day is not set flush right among numbers. */
  private static final int LONGEST_TIME = 10;

  /** Copies the cells unless they are computed, and checks that every row fits the columns. */
  public Table {
    fields = List.copyOf(fields);
    rows =
        rows instanceof ComputedRows ? rows : List.copyOf(rows.stream().map(List::copyOf).toList());
    for (List<Value> row :
        rows instanceof ComputedRows ? rows.subList(0, Math.min(1, rows.size())) : rows) {
      if (row.size() != fields.size()) {
        throw new IllegalArgumentException(
            "The table " + name + " has " + fields.size() + " columns, but a row of " + row.size());
      }
    }
  }

  /** Starts a table that has a row for each item. */
  public static <T> Builder<T> of(String name, List<T> items) {
    return new Builder<>(name, items);
  }

  /** Finds the position of a column by its name. */
  public OptionalInt column(String column) {
    return IntStream.range(0, fields.size())
        .filter(index -> fields.get(index).name().equals(column))
        .findFirst();
  }

  /** Returns the numbers of a column, each under the text in the first cell of its row. */
  public Map<String, Double> numbers(String column) {
    int index = column(column).orElseThrow();
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (List<Value> row : rows) {
      if (row.get(index) instanceof Value.Numeric numeric) {
        numbers.put(row.get(0).text(), numeric.number());
      }
    }
    return numbers;
  }

  /** Tells whether a column holds numbers, which are aligned to the right. */
  public boolean isNumeric(int column) {
    if (fields.get(column).wording().role() == Wording.Role.MIXED
        && rows.stream()
            .map(row -> row.get(column))
            .anyMatch(cell -> cell instanceof Value.Text && cell.text().length() > LONGEST_TIME)) {
      return false;
    }
    return rows.stream().anyMatch(row -> row.get(column) instanceof Value.Numeric);
  }

  /** Returns the table as people need it: with no empty column, and with decimal points in line. */
  public Table forReading() {
    List<Integer> filled =
        IntStream.range(0, fields.size())
            .filter(column -> fields.get(column).wording().role().isShown())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    return new Table(
        name,
        filled.stream().map(this::withCommonDecimals).toList(),
        rows.stream().map(row -> filled.stream().map(row::get).toList()).toList());
  }

  /** Takes the decimals that show a column's largest number to six significant digits, at most. */
  private Field withCommonDecimals(int column) {
    Field field = fields.get(column);
    if (field.decimals().isPresent()
        || field.wording().zero().isPresent()
        || field.wording().role() == Wording.Role.MIXED
        || !isNumeric(column)) {
      return field;
    }
    List<BigDecimal> numbers =
        rows.stream()
            .map(row -> row.get(column))
            .filter(Value.Numeric.class::isInstance)
            .map(value -> new BigDecimal(field.format(value).replace(" ", "")))
            .toList();

    BigDecimal largest =
        numbers.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
    int needed = numbers.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    return new Field(
        field.name(),
        field.label(),
        field.unit(),
        OptionalInt.of(Math.max(0, Math.min(needed, 6 - largest.precision() + largest.scale()))),
        field.wording());
  }

  /** Builds a table column by column. */
  public static final class Builder<T> {
    private final String name;
    private final List<T> items;
    private final List<Field> fields = new ArrayList<>();
    private final List<Function<T, Value>> cells = new ArrayList<>();

    private Builder(String name, List<T> items) {
      this.name = name;
      this.items = List.copyOf(items);
    }

    /** Adds a column of text. */
    public Builder<T> text(String column, String label, Function<T, String> cell) {
      return values(Field.of(column, label), item -> Value.of(cell.apply(item)));
    }

    /** Adds a column of numbers; one that is not finite leaves its cell empty. */
    public Builder<T> numbers(Field field, ToDoubleFunction<T> cell) {
      return values(field, item -> Value.of(cell.applyAsDouble(item)));
    }

    /** Adds a column of any values. */
    public Builder<T> values(Field field, Function<T, Value> cell) {
      fields.add(field);
      cells.add(cell);
      return this;
    }

    /** Returns the table. */
    public Table build() {
      return new Table(
          name,
          fields,
          items.stream()
              .map(item -> cells.stream().map(cell -> cell.apply(item)).toList())
              .toList());
    }
  }
}
