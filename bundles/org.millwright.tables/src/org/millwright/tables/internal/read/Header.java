package org.millwright.tables.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Names;
import org.millwright.model.value.Unit;
import org.millwright.tables.internal.sheet.Cell;
import org.millwright.tables.internal.sheet.Sheet;

/**
 * What each column of a sheet stands for.
 *
 * @param known the headings of the metamodel's columns, by position
 * @param unknown the headers of the other columns, by position
 * @param unread the metamodel's columns for which an error stands in place of their cells
 */
record Header(
    SortedMap<Integer, Heading> known, SortedMap<Integer, String> unknown, List<Column> unread) {
  static Header of(
      Sheet.Row row,
      Place place,
      List<Column> columns,
      ColumnNames names,
      Element study,
      Problems problems) {
    Header header = new Header(new TreeMap<>(), new TreeMap<>(), new ArrayList<>());

    Set<String> seen = new HashSet<>();
    for (int position = 0; position < row.cells().size(); position++) {
      Cell cell = row.cell(position);
      if (cell.isEmpty()) {
        continue;
      }
      Optional<Heading> heading = names.find(cell.text());
      String name = heading.map(found -> found.column().name()).orElse(cell.text());
      Place here = place.inColumn(cell.text().replaceAll("\\p{Cc}", " "));
      try {
        if (!seen.add(name)) {
          problems.error(
              here, "An earlier column also stands for " + name + ".", "Keep one of them.");
        } else if (heading.isEmpty()) {
          header.unknown.put(position, CellReader.text(cell));
        } else {
          checkUnit(heading.get(), cell.text(), here, study, problems);
          header.known.put(position, heading.get());
        }
      } catch (UnreadableCell e) {
        problems.error(here, e.getMessage(), e.remedy());
        heading.map(Heading::column).ifPresent(header.unread::add);
      }
    }
    columns.stream()
        .filter(column -> column.isRequired() && !seen.contains(column.name()))
        .forEach(column -> header.reportMissing(column, place, problems));
    return header;
  }

  static void checkUnit(Heading heading, String text, Place place, Element study, Problems problems)
      throws UnreadableCell {
    Optional<Unit> unit = heading.cellUnit(study);
    if (unit.isPresent() && heading.omitsUnit()) {
      problems.warning(
          place,
          "'" + text + "' gives no unit, so it was read in " + unit.get().symbol() + ".",
          "Call it " + heading.column().name() + ".");
    }
  }

  /** A cell under no header is most often a number that an unquoted comma has split. */
  static UnreadableCell headless(Cell cell) {
    return new UnreadableCell(
        CellReader.quoted(cell) + " is under no header.",
        "Name the column; or, if a cell of this row holds the separator, put that cell in quotation marks.");
  }

  private void reportMissing(Column column, Place place, Problems problems) {
    unread.add(column);
    String remedy =
        Names.misspelt(column.name(), unknown.values())
            .map(likely -> "Rename " + likely + " to " + column.name() + ".")
            .orElse("Add it to the header.");
    problems.error(
        place.inColumn(column.name()), "The column " + column.name() + " is missing.", remedy);
  }
}
