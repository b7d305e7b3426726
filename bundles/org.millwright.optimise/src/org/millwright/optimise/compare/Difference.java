package org.millwright.optimise.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.millwright.model.core.Study;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.Slice;
import org.millwright.model.value.Names;
import org.millwright.model.value.Value;
import org.millwright.report.Field;
import org.millwright.report.Table;
import org.millwright.report.Wording;

/**
 * One way in which the inputs of two studies differ.
 *
 * @param input the setting, the table or {@code table.column}, as a scenario would name it
 * @param label that input's name for people
 * @param row the key of the row, or empty
 * @param before the old value; for a whole row, its cells in words
 * @param after the new one
 */
public record Difference(
    Sort sort, String input, String label, String row, Value before, Value after) {
  /** What has happened. */
  public enum Sort {
    ADDED,
    CHANGED,
    REMOVED,
    /** The same rows are in another order. */
    REORDERED;

    /** Returns the word that results use. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Lists all differences between two studies of one kind, but for their names and their scenarios.
   */
  public static List<Difference> between(Study before, Study after) {
    return between(before, after, slice -> !slice.isTitle() && !slice.isCommon());
  }

  /** Lists those in some of their settings and tables. */
  public static List<Difference> between(Study before, Study after, Predicate<Slice> isCompared) {
    List<Difference> found = new ArrayList<>();
    for (Slice slice : Slice.of(after.eClass())) {
      if (isCompared.test(slice) && !slice.content(before).equals(slice.content(after))) {
        found.addAll(in(slice, before, after));
      }
    }
    return found;
  }

  private static List<Difference> in(Slice slice, Study before, Study after) {
    if (slice instanceof Slice.Rows rows) {
      return new TableDifferences(rows.table(), before, after).list();
    }
    if (slice instanceof Slice.Packed packed) {
      List<List<Value>> old = packed.table().rows(before);
      List<List<Value>> now = packed.table().rows(after);
      return old.equals(now)
          ? List.of()
          : List.of(
              new Difference(
                  Sort.CHANGED,
                  slice.name(),
                  Names.label(slice.name()),
                  "",
                  Value.of(old.size() + " rows"),
                  Value.of(now.size() + " rows")));
    }
    Column setting = slice.columns().get(0);
    return setting.effective(before).equals(setting.effective(after))
        ? List.of()
        : List.of(
            new Difference(
                Sort.CHANGED,
                slice.name(),
                setting.heading(after),
                "",
                setting.shown(setting.effective(before), before),
                setting.shown(setting.effective(after), after)));
  }

  /** Adds the columns of a difference to a table whose rows each have one. */
  public static <R> Table.Builder<R> columns(
      Table.Builder<R> table, List<Difference> all, Function<R, Difference> of) {
    return table
        .values(
            Field.of("input", "Input")
                .labelling(
                    all.stream()
                        .collect(
                            Collectors.toMap(
                                Difference::input, Difference::label, (first, later) -> first))),
            row -> Value.of(of.apply(row).input()))
        .text("row", "Row", row -> of.apply(row).row())
        .text("change", "Change", row -> of.apply(row).sort().word())
        .values(Field.of("before", "Before").as(Wording.Role.MIXED), row -> of.apply(row).before())
        .values(Field.of("after", "After").as(Wording.Role.MIXED), row -> of.apply(row).after());
  }
}
