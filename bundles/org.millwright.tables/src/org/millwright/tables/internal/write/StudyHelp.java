package org.millwright.tables.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.millwright.model.core.Study;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.PackedTable;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Value;

/** Words the help of a starter study from its metamodel. */
public final class StudyHelp {
  private StudyHelp() {}

  /** Returns the help on every setting and table, for the head of a model file. */
  public static List<String> forModelFile(Study study) {
    List<String> lines = new ArrayList<>(forSettings(study));
    for (TableSchema table : StudySchema.of(study.eClass()).tables()) {
      lines.addAll(List.of("", "Table " + table.name()));
      lines.addAll(forTable(study, table));
    }
    lines.addAll(
        List.of(
            "",
            "The names above are those of the tables; millwright convert turns this file into a workbook."));
    return lines;
  }

  static List<String> forSettings(Study study) {
    StudySchema schema = StudySchema.of(study.eClass());
    return Stream.concat(
            Stream.of(schema.help()),
            schema.settings().stream().map(setting -> line(setting, study)))
        .toList();
  }

  static List<String> forTable(Study study, TableSchema table) {
    List<String> lines = new ArrayList<>();
    lines.add(table.help() + (table.isRequired() ? "" : " This table is optional."));
    table.fixedColumns().forEach(column -> lines.add(line(column, study)));
    table
        .family()
        .ifPresent(
            family -> lines.add("Add a column for each " + family.noun() + ". " + family.help()));
    return lines;
  }

  static List<String> forTable(Study study, PackedTable table) {
    return Stream.concat(
            Stream.of(table.help()), table.columns().stream().map(column -> line(column, study)))
        .toList();
  }

  private static String line(Column column, Study study) {
    Value fallback = column.defaultValue();
    String need =
        column.isRequired()
            ? ""
            : fallback.isEmpty()
                ? "; optional" + column.neededWithout().map(" with "::concat).orElse("")
                : "; " + fallback.text() + " if empty";
    return column.name() + " (" + column.expectation(study) + need + "): " + column.help();
  }
}
