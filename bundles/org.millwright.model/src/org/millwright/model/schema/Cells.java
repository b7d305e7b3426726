package org.millwright.model.schema;

import java.util.List;
import java.util.OptionalDouble;
import org.millwright.model.core.Element;
import org.millwright.model.value.Names;
import org.millwright.model.value.Value;

/**
 * Reads and sets the cells of a row, or a study's settings, by the names of its columns. It needs
 * no generated code.
 */
public final class Cells {
  private final Element element;
  private final List<Column> columns;

  private Cells(Element element, List<Column> columns) {
    this.element = element;
    this.columns = columns;
  }

  /** Returns the settings of a study. */
  public static Cells settings(Element study) {
    return new Cells(study, StudySchema.of(study.eClass()).settings());
  }

  /** Returns the rows of a table of a study, or of a solution. */
  public static List<Cells> rows(Element study, String table) {
    TableSchema schema =
        StudySchema.of(study.eClass())
            .table(table)
            .orElseThrow(() -> new IllegalArgumentException("There is no table " + table));
    List<Column> columns = schema.columns(study);
    return schema.rows(study).stream().map(row -> new Cells(row, columns)).toList();
  }

  /** Returns the row or the study itself, to name it in a problem or a diagram. */
  public Element element() {
    return element;
  }

  /** Returns a cell or its default as text, which is empty if there is neither. */
  public String text(String column) {
    return value(column).text();
  }

  /** Returns the number in a cell, or its default. */
  public OptionalDouble number(String column) {
    return value(column) instanceof Value.Numeric numeric
        ? OptionalDouble.of(numeric.number())
        : OptionalDouble.empty();
  }

  /** Sets or empties a cell. In the workbench, do that inside an edit of the open study. */
  public void set(String column, Value value) {
    column(column).set(element, value);
  }

  private Value value(String name) {
    return column(name).effective(element);
  }

  private Column column(String name) {
    return columns.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no column "
                        + name
                        + ". "
                        + Names.suggestion(name, columns.stream().map(Column::name).toList())));
  }
}
