package org.millwright.tables.internal.sheet;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.value.Value;

/** Walks one sheet of a workbook, which it closes. */
final class WorkbookCursor implements Cursor {
  private final ReadableWorkbook workbook;
  private final Iterator<Row> rows;
  private final Place place;
  private Sheet.Row row = new Sheet.Row(0, List.of());

  WorkbookCursor(ReadableWorkbook workbook, String sheet, Place place) throws IOException {
    this.workbook = workbook;
    this.place = place;
    rows = workbook.findSheet(sheet).orElseThrow().openStream().iterator();
  }

  @Override
  public boolean next() throws BadInputException {
    Optional<Sheet.Row> filled = Optional.empty();
    try {
      while (filled.isEmpty() && rows.hasNext()) {
        Row read = rows.next();
        filled =
            new Sheet.Row(
                    read.getRowNum(),
                    read.stream()
                        .map(cell -> WorkbookCells.convert(cell, workbook.isDate1904()))
                        .toList())
                .trimmed();
      }
    } catch (RuntimeException e) {
      // The library reports damage with whatever exception the damage happens to cause.
      throw WorkbookReader.damaged(place);
    }
    row = filled.orElse(row);
    if (width() > Sheet.MAX_COLUMNS) {
      throw Sheet.tooWide(place.inRow(number()));
    }
    return filled.isPresent();
  }

  @Override
  public Sheet.Row row() {
    return row;
  }

  @Override
  public int number() {
    return row.number();
  }

  @Override
  public int width() {
    return row.cells().size();
  }

  @Override
  public Cell cell(int column) {
    return row.cell(column);
  }

  @Override
  public double plainNumber(int column, char decimalMark) {
    return cell(column).look() == Cell.Look.PLAIN
            && cell(column).value() instanceof Value.Numeric numeric
        ? numeric.number()
        : Double.NaN;
  }

  @Override
  public char likelyDecimalMark() {
    return '.';
  }

  @Override
  public void close() throws BadInputException {
    try {
      workbook.close();
    } catch (IOException e) {
      throw WorkbookReader.damaged(place);
    }
  }
}
