package org.millwright.model.schema;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.millwright.model.core.Element;
import org.millwright.model.value.Value;

/** Part of a study as rows and columns: a table as it is stored, or laid out in another way. */
public interface Tabular {
  /** Returns the rows in a study. */
  List<Element> rows(Element study);

  /** Returns every column that the table may have in this study. */
  List<Column> columns(Element study);

  /** Returns the columns to show for some rows. */
  List<Column> columnsInUse(Element study, List<Element> rows);

  /** Appends an empty row. */
  Element addRow(Element study);

  /** Moves the row at one index to another. */
  void moveRow(Element study, int from, int to);

  /** Removes rows. */
  void removeRows(Element study, Collection<? extends Element> rows);

  /** Says what else would go if some rows were removed. */
  default List<Removal.Loss> losses(Element study, Collection<? extends Element> rows) {
    return Removal.losses(study, rows);
  }

  /** Returns the name of the table as it is stored. */
  default String name() {
    return "";
  }

  /** Finds one of the {@link #columns} by its exact name. */
  default Optional<Column> column(Element study, String name) {
    return columns(study).stream().filter(column -> column.name().equals(name)).findFirst();
  }

  /** Returns the columns that a pasted block may fill, if this is its first line. */
  default List<Column> columnsUnder(Element study, List<String> header) {
    return columns(study);
  }

  /** Returns the row that some pasted cells are meant for, if that is not the next in turn. */
  default Optional<Element> rowFor(Element study, List<Column> columns, List<Value> cells) {
    return Optional.empty();
  }

  /** Returns the row that shows a row of the stored table. */
  default Element rowShowing(Element stored) {
    return stored;
  }

  /** Returns the name of the column that shows a cell of the stored table. */
  default String columnShowing(Element stored, String column) {
    return column;
  }
}
