package org.millwright.optimise.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Value;
import org.millwright.report.Field;
import org.millwright.report.Table;
import org.millwright.report.Wording;

/**
 * The rows of the decisions in which later results differ from the first, matched on their whole
 * key.
 */
final class ChangedDecisions {
  /** Numbers that are this near are one solver's rounding of the same decision. */
  private static final double ROUNDING = 1e-7;

  /** A key's cells on the first side and on another. One of the two may be empty. */
  private record Change(Side side, List<Value> key, List<Value> before, List<Value> after) {}

  /** One line of a table that shows the old cells above the new. */
  private record Line(Side side, List<Value> key, List<Value> cells) {}

  private final List<Side> sides;
  private final String table;
  private final List<Field> keys;
  private final List<Field> decided;
  private final List<Change> changes = new ArrayList<>();

  private ChangedDecisions(List<Side> sides, String table, List<Field> keys, List<Field> fields) {
    this.sides = sides;
    this.table = table;
    this.keys = keys;
    decided = fields.stream().filter(field -> !keys.contains(field)).toList();
    sides.stream()
        .skip(1)
        .filter(side -> side.report().table(table).isPresent())
        .forEach(this::compare);
  }

  /**
   * Compares a kind's table of decisions. One that is too long for people, such as a schedule of
   * blocks, gives way to the table that sums it up in the same section, by its first column.
   */
  static ChangedDecisions of(List<Side> sides, TableSchema schema) {
    List<Table> beside =
        sides.get(0).report().sections().stream()
            .filter(
                section ->
                    section.tables().stream().anyMatch(each -> each.name().equals(schema.name())))
            .flatMap(section -> section.forReading().stream())
            .flatMap(section -> section.tables().stream())
            .toList();
    if (!beside.isEmpty() && beside.stream().noneMatch(each -> each.name().equals(schema.name()))) {
      Table summary = beside.get(0);
      return new ChangedDecisions(
          sides, summary.name(), summary.fields().subList(0, 1), summary.fields());
    }
    List<Field> fields = sides.get(0).report().table(schema.name()).orElseThrow().fields();
    Predicate<Field> isKey =
        field ->
            schema.keyColumns().stream().anyMatch(column -> column.name().equals(field.name()));
    List<Field> own =
        fields.stream()
            .filter(
                field ->
                    schema.fixedColumns().stream()
                        .anyMatch(column -> column.name().equals(field.name())))
            .toList();
    List<Field> keys =
        own.stream().anyMatch(isKey) ? own.stream().filter(isKey).toList() : own.subList(0, 1);
    return new ChangedDecisions(sides, schema.name(), keys, own);
  }

  /** Returns the first cell of each changed row's key. */
  Set<String> names(Side side) {
    return changes.stream()
        .filter(change -> change.side() == side)
        .map(change -> change.key().get(0).text())
        .collect(Collectors.toSet());
  }

  int count() {
    return changes.size();
  }

  /** A single decision is shown beside its old value, and several are shown under theirs. */
  Table table(Field sideField) {
    String name = table + "_changes";
    if (decided.size() == 1) {
      Field field = decided.get(0);
      Table.Builder<Change> built =
          Table.of(name, changes)
              .values(
                  sides.size() > 2 ? sideField : sideField.as(Wording.Role.FOR_SCRIPTS),
                  change -> Value.of(change.side().name()));
      IntStream.range(0, keys.size())
          .forEach(index -> built.values(keys.get(index), change -> change.key().get(index)));
      return built
          .values(
              field.called("before", field.label() + " before"), change -> cell(change.before(), 0))
          .values(
              field.called("after", field.label() + " after"), change -> cell(change.after(), 0))
          .numbers(
              field.called("change", "Change").as(Wording.Role.CHANGE),
              change ->
                  cell(change.after(), 0).numberOr(Double.NaN)
                      - cell(change.before(), 0).numberOr(Double.NaN))
          .build();
    }
    Table.Builder<Line> built =
        Table.of(
            name,
            changes.stream()
                .flatMap(
                    change ->
                        Stream.of(
                            new Line(sides.get(0), change.key(), change.before()),
                            new Line(change.side(), change.key(), change.after())))
                .filter(line -> !line.cells().isEmpty())
                .toList());
    IntStream.range(0, keys.size())
        .forEach(index -> built.values(keys.get(index), line -> line.key().get(index)));
    built.values(sideField, line -> Value.of(line.side().name()));
    IntStream.range(0, decided.size())
        .forEach(index -> built.values(decided.get(index), line -> cell(line.cells(), index)));
    return built.build();
  }

  private void compare(Side side) {
    Map<List<Value>, List<Value>> before = rows(sides.get(0));
    Map<List<Value>, List<Value>> after = rows(side);
    Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(
            key ->
                new Change(
                    side,
                    key,
                    before.getOrDefault(key, List.of()),
                    after.getOrDefault(key, List.of())))
        .filter(
            change ->
                change.before().size() != change.after().size()
                    || IntStream.range(0, change.after().size())
                        .anyMatch(
                            index -> differ(change.before().get(index), change.after().get(index))))
        .forEach(changes::add);
  }

  private Map<List<Value>, List<Value>> rows(Side side) {
    Table found = side.report().table(table).orElseThrow();
    Map<List<Value>, List<Value>> rows = new LinkedHashMap<>();
    found.rows().forEach(row -> rows.put(cells(found, row, keys), cells(found, row, decided)));
    return rows;
  }

  private static List<Value> cells(Table found, List<Value> row, List<Field> fields) {
    return fields.stream()
        .map(
            field ->
                found.column(field.name()).stream()
                    .mapToObj(row::get)
                    .findFirst()
                    .orElse(Value.EMPTY))
        .toList();
  }

  private static Value cell(List<Value> cells, int index) {
    return cells.isEmpty() ? Value.EMPTY : cells.get(index);
  }

  private static boolean differ(Value one, Value other) {
    return one instanceof Value.Numeric first && other instanceof Value.Numeric second
        ? Math.abs(first.number() - second.number())
            > ROUNDING * Math.max(1, Math.abs(first.number()))
        : !one.equals(other);
  }
}
