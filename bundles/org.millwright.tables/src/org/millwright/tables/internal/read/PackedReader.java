package org.millwright.tables.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.millwright.model.core.Element;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.PackedTable;
import org.millwright.model.value.Names;
import org.millwright.model.value.PackedRows;
import org.millwright.tables.internal.sheet.Book;
import org.millwright.tables.internal.sheet.Cursor;
import org.millwright.tables.internal.sheet.DecimalHint;
import org.millwright.tables.internal.sheet.Sheet;

/**
 * Reads a sheet of millions of rows into a packed table. Its first rows settle how it is written.
 */
public final class PackedReader {
  private static final int ROWS_SAMPLED = 2000;
  private static final int ROWS_A_RUN = 1 << 14;
  private static final int MOST_ERRORS = 20;

  private final PackedTable table;
  private final Element study;
  private final Problems problems;
  private final Place place;
  private final List<String> names;
  private final List<PackedRows> runs = new ArrayList<>();
  private final double[] cells;

  /** A row's errors wait until it is known not to be a total. It is then left out. */
  private final List<Runnable> errorsOfRow = new ArrayList<>();

  private int filled;
  private int errors;

  private PackedReader(PackedTable table, Element study, Problems problems, Place place) {
    this.table = table;
    this.study = study;
    this.problems = problems;
    this.place = place;
    names = table.columns().stream().map(Column::name).toList();
    cells = new double[ROWS_A_RUN * names.size()];
  }

  /**
   * Reads one sheet of a book, in the units of a study's settings.
   *
   * @param progress is told the share that has been read, if the sheet is long
   */
  public static List<PackedRows> read(
      Book book,
      String sheet,
      PackedTable table,
      Element study,
      Problems problems,
      DoubleConsumer progress)
      throws BadInputException {
    PackedReader reader = new PackedReader(table, study, problems, book.placeOf(sheet));
    Sheet sample = reader.sample(book, sheet);
    ColumnNames known = new ColumnNames(table.name(), table.columns(), study);
    Optional<Body> body = Body.of(sample, text -> known.find(text).isPresent(), problems);
    if (body.isEmpty() && !sample.rows().stream().allMatch(Body::isHelp)) {
      throw new BadInputException(
          sample.place(),
          "No row is the header of the table " + table.name() + ".",
          "Start it with a row that names " + Names.list(reader.names) + ".");
    }
    if (body.isPresent()) {
      PackedColumn[] columns = reader.columns(body.get(), known, sample.decimalHint());
      Optional<List<PackedRows>> quick =
          reader.readAtOnce(book.halves(sheet, progress), body.get().header(), columns);
      if (quick.isPresent()) {
        reader.runs.addAll(quick.get());
      } else {
        try (Cursor cursor = book.walk(sheet, progress)) {
          reader.readRows(cursor, body.get().header(), columns);
        }
      }
      Stream.of(columns)
          .filter(Objects::nonNull)
          .forEach(
              column ->
                  column
                      .doubt()
                      .ifPresent(
                          doubt -> doubt.report(reader.place.inColumn(column.name()), problems)));
      reader.dropTotal();
    }
    return List.copyOf(reader.runs);
  }

  private void dropTotal() {
    if (PackedTotal.drop(runs, names)) {
      problems.warning(
          place, "The last row was skipped as a total.", "Remove it, or move it up if it is data.");
    }
  }

  private Sheet sample(Book book, String sheet) throws BadInputException {
    try (Cursor cursor = book.walk(sheet, share -> {})) {
      List<Sheet.Row> rows = new ArrayList<>();
      while (rows.size() < ROWS_SAMPLED && cursor.next()) {
        rows.add(cursor.row());
      }
      return new Sheet(place, rows, cursor.decimalHint());
    }
  }

  private PackedColumn[] columns(Body body, ColumnNames known, DecimalHint hint)
      throws BadInputException {
    Place top = place.inRow(body.header().number());
    Problems ofHeader = new Problems();
    Header header = Header.of(body.header(), top, table.columns(), known, study, ofHeader);
    ofHeader.requireNoErrors();
    if (!header.unknown().isEmpty()) {
      problems.warning(
          top,
          "Of the table "
              + table.name()
              + ", only "
              + Names.list(names)
              + " are read and converted, and not "
              + Names.list(List.copyOf(header.unknown().values()))
              + ".",
          "Keep the file if you need them.");
    }
    Map<Integer, DecimalMarks> marks = DecimalMarks.of(header, body.rows(), hint);
    PackedColumn[] columns = new PackedColumn[names.size()];
    for (Map.Entry<Integer, Heading> entry : header.known().entrySet()) {
      String name = entry.getValue().column().name();
      try {
        columns[names.indexOf(name)] =
            new PackedColumn(entry.getKey(), entry.getValue(), marks.get(entry.getKey()), study);
      } catch (UnreadableCell e) {
        throw new BadInputException(top.inColumn(name), e.getMessage(), e.remedy());
      }
    }
    return columns;
  }

  /**
   * Reads two halves on two threads. If either has anything to report, there is no result, since
   * only a walk from the top knows the number of each row.
   */
  private Optional<List<PackedRows>> readAtOnce(
      List<Cursor> halves, Sheet.Row header, PackedColumn[] columns) {
    if (halves.isEmpty()) {
      return Optional.empty();
    }
    CompletableFuture<Optional<List<PackedRows>>> later =
        CompletableFuture.supplyAsync(
            () -> readFlawless(halves.get(1), new Sheet.Row(0, header.cells()), columns),
            task -> new Thread(task, "Reading").start());
    return readFlawless(halves.get(0), header, columns)
        .flatMap(
            first ->
                later.join().map(second -> Stream.concat(first.stream(), second.stream()).toList()))
        .filter(all -> all.stream().mapToInt(PackedRows::size).sum() <= PackedTable.MAX_ROWS);
  }

  private Optional<List<PackedRows>> readFlawless(
      Cursor half, Sheet.Row header, PackedColumn[] columns) {
    PackedReader part = new PackedReader(table, study, new Problems(), place);
    try (half) {
      part.readRows(half, header, columns);
      return Optional.of(part.runs).filter(any -> part.problems.list().isEmpty());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private void readRows(Cursor cursor, Sheet.Row header, PackedColumn[] columns)
      throws BadInputException {
    while (errors < MOST_ERRORS && cursor.next()) {
      if (cursor.number() > header.number()) {
        settleRow();
        readRow(cursor, header.cells().size(), columns);
      }
    }
    if (filled > 0 && Label.of(cursor.row().firstText()).saysTotal()) {
      Body.skip(place, cursor.row(), "a total", problems);
      errorsOfRow.clear();
      filled--;
    }
    settleRow();
    pack();
    if (errors >= MOST_ERRORS) {
      problems.error(
          place.inRow(cursor.number()),
          "Reading stopped here, after " + errors + " errors.",
          "Mend them, and any of their kind further down.");
    }
  }

  private void readRow(Cursor cursor, int width, PackedColumn[] columns) throws BadInputException {
    if (runs.size() * ROWS_A_RUN + filled == PackedTable.MAX_ROWS) {
      throw new BadInputException(
          place.inRow(cursor.number()),
          "The table is beyond the limit of " + PackedTable.MAX_ROWS + " rows.",
          "Leave out what the study does not need, or merge rows.");
    }
    if (cursor.width() > width) {
      refuse(
          cursor.number(),
          Integer.toString(cursor.width()),
          Header.headless(cursor.cell(cursor.width() - 1)));
    }
    for (int index = 0; index < columns.length; index++) {
      try {
        cells[filled * columns.length + index] =
            columns[index] == null ? Double.NaN : columns[index].read(cursor);
      } catch (UnreadableCell e) {
        refuse(cursor.number(), columns[index].name(), e);
      }
    }
    filled++;
  }

  private void refuse(int row, String column, UnreadableCell reason) {
    errorsOfRow.add(
        () ->
            problems.error(
                place.inRow(row).inColumn(column), reason.getMessage(), reason.remedy()));
  }

  private void settleRow() {
    if (!errorsOfRow.isEmpty()) {
      errorsOfRow.forEach(Runnable::run);
      errors += errorsOfRow.size();
      errorsOfRow.clear();
      filled--;
    }
    if (filled == ROWS_A_RUN) {
      pack();
    }
  }

  private void pack() {
    if (filled > 0) {
      runs.add(new PackedRows(names, cells, filled));
    }
    filled = 0;
  }
}
