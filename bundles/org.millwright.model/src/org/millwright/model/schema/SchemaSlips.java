package org.millwright.model.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.millwright.model.core.Element;
import org.millwright.model.internal.Annotations;
import org.millwright.model.value.Names;
import org.millwright.model.value.UnitSymbols;

/** Finds what plug-ins have declared about a kind's tables that cannot take effect. */
public final class SchemaSlips {
  private final StudySchema schema;

  /** By the name of their table. */
  private final Map<String, List<Column>> columns = new LinkedHashMap<>();

  private SchemaSlips(StudySchema schema) {
    this.schema = schema;
    Element blank = schema.create();
    columns.put(StudySchema.SETTINGS_TABLE, schema.settings());
    schema.tables().forEach(table -> columns.put(table.name(), table.columns(blank)));
  }

  /**
   * Returns a sentence on each slip, which names its plug-in.
   *
   * @param owner the plug-in that provides the kind
   */
  public static List<String> of(StudySchema schema, String owner) {
    SchemaSlips slips = new SchemaSlips(schema);
    Stream<String> own =
        slips.columns.values().stream()
            .flatMap(List::stream)
            .filter(column -> !(column instanceof AddedColumn))
            .flatMap(column -> unknownUnit(column).stream())
            .map(slip -> blame(owner, slip));
    return Stream.concat(
            own,
            AddedColumn.extensions(schema.kind())
                .flatMap(
                    element ->
                        slips
                            .in(element)
                            .map(slip -> blame(element.getContributor().getName(), slip))))
        .distinct()
        .toList();
  }

  private Stream<String> in(IConfigurationElement element) {
    String table = Objects.toString(element.getAttribute("table"), "");
    if (!columns.containsKey(table)) {
      return Stream.of(
          "adds columns to '"
              + table
              + "', which is no table of "
              + schema.kind()
              + " that can take any. "
              + Names.suggestion(table, columns.keySet()));
    }
    return AddedColumn.columns(element)
        .filter(added -> !added.isEmpty())
        .map(
            added ->
                added.stream()
                    .flatMap(
                        column ->
                            Stream.concat(
                                clash(column, table).stream(), unknownUnit(column).stream())))
        .orElseGet(
            () ->
                Stream.of(
                    "names the type "
                        + element.getAttribute("type")
                        + ", which adds no column. Give NAMESPACE#CLASS of a registered class that extends Addition, and give its attributes the detail column."));
  }

  private Optional<String> clash(Column added, String table) {
    Stream<String> reserved =
        table.equals(StudySchema.SETTINGS_TABLE)
            ? Stream.of(StudySchema.KIND_SETTING, StudySchema.REQUIRES_SETTING)
            : Stream.empty();
    Stream<String> taken =
        columns.get(table).stream()
            .filter(other -> other.feature != added.feature)
            .flatMap(other -> Stream.concat(Stream.of(other.name()), other.aliases().stream()));
    return Names.find(added.name(), Stream.concat(reserved, taken).toList())
        .map(
            name ->
                "adds "
                    + added.name()
                    + " to the table "
                    + table
                    + " of "
                    + schema.kind()
                    + ", which has "
                    + name
                    + " already. Give it another name.");
  }

  private static Optional<String> unknownUnit(Column column) {
    return Annotations.detail(column.feature, "unit")
        .filter(symbol -> !UnitSymbols.isKnown(symbol))
        .map(
            symbol ->
                "gives "
                    + column.name()
                    + " the unknown unit '"
                    + symbol
                    + "'. Correct it, or declare it at org.millwright.model.units.");
  }

  private static String blame(String plugIn, String slip) {
    return "The plug-in " + plugIn + " " + slip;
  }
}
