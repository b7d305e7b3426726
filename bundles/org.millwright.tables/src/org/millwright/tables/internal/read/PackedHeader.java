package org.millwright.tables.internal.read;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.millwright.model.core.Element;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problem;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.PackedTable;
import org.millwright.model.value.Names;
import org.millwright.tables.internal.sheet.Sheet;

/** Reads the top of a packed table: which columns it has, and where its rows begin. */
final class PackedHeader {
  /** Vulcan describes its columns in some rows under their names. */
  private static final Pattern DESCRIPTION =
      Pattern.compile("(?i)variable (descriptions|types|defaults):?");

  private PackedHeader() {}

  /** Returns the columns that the sheet has, in the order of the table's own. */
  static PackedColumn[] columns(
      Sheet sample, Body body, PackedTable table, Element study, Problems problems)
      throws BadInputException {
    Place top = sample.place().inRow(body.header().number());
    List<Column> all = table.columns(study);
    Header header = header(body.header(), top, table, study, problems);
    Map<Integer, DecimalMarks> marks = DecimalMarks.of(header, body.rows(), sample.decimalHint());
    List<String> names = all.stream().map(Column::name).toList();
    SortedMap<Integer, PackedColumn> columns = new TreeMap<>();
    for (Map.Entry<Integer, Heading> entry : header.known().entrySet()) {
      Column column = entry.getValue().column();
      try {
        columns.put(
            names.indexOf(column.name()),
            new PackedColumn(entry.getKey(), entry.getValue(), marks.get(entry.getKey()), study));
      } catch (UnreadableCell e) {
        throw new BadInputException(top.inColumn(column.name()), e.getMessage(), e.remedy());
      }
    }
    if (!header.unknown().isEmpty()) {
      problems.warning(
          top,
          "Of the table "
              + table.name()
              + ", only "
              + Names.list(columns.values().stream().map(PackedColumn::name).toList())
              + " are read and converted, and not "
              + Names.list(List.copyOf(header.unknown().values()))
              + ".",
          "Keep the file if you need them.");
    }
    return columns.values().toArray(PackedColumn[]::new);
  }

  /**
   * A study may need none of the optional columns, so it is read without them if only they are at
   * fault.
   */
  private static Header header(
      Sheet.Row row, Place top, PackedTable table, Element study, Problems problems)
      throws BadInputException {
    BiFunction<List<Column>, Problems, Header> reading =
        (columns, found) ->
            Header.of(
                row, top, columns, new ColumnNames(table.name(), columns, study), study, found);
    Problems ofAll = new Problems();
    Header whole = reading.apply(table.columns(study), ofAll);
    if (!ofAll.hasErrors()) {
      ofAll
          .list()
          .forEach(doubt -> problems.warning(doubt.place(), doubt.message(), doubt.remedy()));
      return whole;
    }
    Problems ofNeeded = new Problems();
    Header needed =
        reading.apply(
            table.columns(study).stream()
                .filter(column -> column.isRequired(study) || column.isOfFamily())
                .toList(),
            ofNeeded);
    if (ofNeeded.hasErrors()) {
      throw ofAll.failure();
    }
    ofAll.list().stream()
        .filter(Problem::isError)
        .forEach(
            fault ->
                problems.warning(
                    fault.place(),
                    fault.message() + " So no optional column was read.",
                    fault.remedy()));
    return needed;
  }

  /** Returns the header, with the number of the last row that is no data. */
  static Sheet.Row end(Body body) {
    return new Sheet.Row(
        body.rows().stream()
            .takeWhile(row -> DESCRIPTION.matcher(row.firstText()).matches())
            .mapToInt(Sheet.Row::number)
            .max()
            .orElse(body.header().number()),
        body.header().cells());
  }
}
