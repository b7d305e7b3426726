package org.millwright.tables.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.millwright.model.core.Element;
import org.millwright.model.core.Extra;
import org.millwright.model.core.Study;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.PackedTable;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Value;
import org.millwright.tables.internal.sheet.Grid;

/** Lays out a study as tables. */
public final class StudyGrids {

  private StudyGrids() {}

  /**
   * Returns the settings, tables and columns that hold anything.
   *
   * @param isPresent whether an older table of a name is in the way, which an empty one must
   *     replace
   */
  public static List<Grid> filled(Study study, Predicate<String> isPresent) {
    StudySchema schema = StudySchema.of(study.eClass());
    List<Column> settings =
        schema.settings().stream().filter(setting -> !setting.get(study).isEmpty()).toList();
    List<Grid> grids = new ArrayList<>(List.of(settings(study, settings, List.of())));
    for (TableSchema table : schema.tables()) {
      if (table.isRequired() || !table.rows(study).isEmpty() || isPresent.test(table.name())) {
        grids.add(table(study, table, Column::isRequired, List.of()));
      }
    }
    schema.packedTables().stream()
        .filter(table -> !table.rows(study).isEmpty() || isPresent.test(table.name()))
        .forEach(table -> grids.add(packed(study, table, List.of())));
    return grids;
  }

  /** Returns every setting, table and fixed column, under its help. */
  public static List<Grid> withHelp(Study study) {
    StudySchema schema = StudySchema.of(study.eClass());
    List<Grid> grids =
        new ArrayList<>(List.of(settings(study, schema.settings(), StudyHelp.forSettings(study))));
    for (TableSchema table : schema.tables()) {
      grids.add(
          table(study, table, table.fixedColumns()::contains, StudyHelp.forTable(study, table)));
    }
    schema
        .packedTables()
        .forEach(table -> grids.add(packed(study, table, StudyHelp.forTable(study, table))));
    return grids;
  }

  private static Grid packed(Study study, PackedTable table, List<String> help) {
    return new Grid(
        table.name(), help, table.columns().stream().map(Column::name).toList(), table.rows(study));
  }

  private static Grid settings(Study study, List<Column> settings, List<String> help) {
    List<List<Value>> rows = new ArrayList<>();
    rows.add(
        List.of(
            Value.of(StudySchema.KIND_SETTING), Value.of(StudySchema.of(study.eClass()).kind())));
    List<String> plugIns = StudySchema.of(study.eClass()).requirements(study);
    if (!plugIns.isEmpty()) {
      rows.add(
          List.of(Value.of(StudySchema.REQUIRES_SETTING), Value.of(String.join(" ", plugIns))));
    }
    settings.forEach(setting -> rows.add(List.of(Value.of(setting.name()), setting.get(study))));
    extraNames(Stream.of(study))
        .forEach(name -> rows.add(List.of(Value.of(name), extra(study, name))));
    return new Grid(StudySchema.SETTINGS_TABLE, help, StudySchema.SETTINGS_HEADER, rows);
  }

  private static Grid table(
      Study study, TableSchema table, Predicate<Column> isAlwaysShown, List<String> help) {
    List<Element> rows = table.rows(study);
    List<Column> columns =
        table.columns(study).stream()
            .filter(
                isAlwaysShown.or(
                    column -> rows.stream().anyMatch(row -> !column.get(row).isEmpty())))
            .toList();
    List<String> extras = extraNames(rows.stream());
    return new Grid(
        table.name(),
        help,
        Stream.concat(columns.stream().map(Column::name), extras.stream()).toList(),
        rows.stream()
            .map(
                row ->
                    Stream.concat(
                            columns.stream().map(column -> column.get(row)),
                            extras.stream().map(name -> extra(row, name)))
                        .toList())
            .toList());
  }

  private static List<String> extraNames(Stream<Element> elements) {
    return elements
        .flatMap(element -> element.getExtras().stream())
        .map(Extra::getName)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Text is written as a number only when that number reads back as the same text. */
  private static Value extra(Element element, String name) {
    String text =
        element.getExtras().stream()
            .filter(extra -> name.equals(extra.getName()))
            .map(Extra::getText)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    boolean isNumber =
        text.matches("-?\\d{1,15}(\\.\\d{1,15})?")
            && Value.of(Double.parseDouble(text)).text().equals(text);
    return isNumber ? Value.of(Double.parseDouble(text)) : Value.of(text);
  }
}
