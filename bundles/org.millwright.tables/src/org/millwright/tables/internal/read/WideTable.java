package org.millwright.tables.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.CrossTable;
import org.millwright.model.schema.TableSchema;
import org.millwright.tables.internal.sheet.Cell;
import org.millwright.tables.internal.sheet.Sheet;

/** Reads a table that has a column for each period, or the like, as the rows that it stands for. */
record WideTable(Sheet sheet, TableSchema table, CrossTable layout, Problems problems) {
  /**
   * The long form of a wide table.
   *
   * @param body three columns: the two keys and the number
   * @param headings for each of its rows, the header that the number stood under
   */
  record Unfolded(Body body, List<String> headings) {}

  /** A table is wide if its header names the first key and neither of the other columns. */
  Optional<Unfolded> unfold(Body body, ColumnNames names) {
    List<Cell> header = body.header().cells();
    List<Integer> known =
        IntStream.range(0, header.size())
            .filter(position -> names.find(header.get(position).text()).isPresent())
            .boxed()
            .toList();
    if (known.size() != 1
        || header.size() < 2
        || !names
            .find(header.get(known.get(0)).text())
            .orElseThrow()
            .column()
            .name()
            .equals(layout.down().name())) {
      return Optional.empty();
    }
    int key = known.get(0);
    List<Integer> columns =
        IntStream.range(0, header.size())
            .filter(position -> position != key && isData(body.header(), position))
            .boxed()
            .toList();
    List<Sheet.Row> rows = new ArrayList<>();
    List<String> headings = new ArrayList<>();
    for (Sheet.Row row : withoutTotal(body.rows(), key)) {
      for (int position : columns) {
        // A defining table keeps its gaps, so that each is named and the order of the rest holds.
        if (!row.cell(position).isEmpty() || layout.down().type() == Column.Type.TEXT) {
          rows.add(
              new Sheet.Row(
                  row.number(), List.of(row.cell(key), header.get(position), row.cell(position))));
          headings.add(header.get(position).text());
        }
      }
    }
    return Optional.of(
        new Unfolded(
            new Body(
                new Sheet.Row(
                    body.header().number(),
                    Stream.of(layout.down(), layout.across(), layout.number())
                        .map(column -> Cell.of(column.name()))
                        .toList()),
                rows),
            headings));
  }

  private boolean isData(Sheet.Row header, int position) {
    String text = header.cell(position).text();
    if (Totals.isLabel(text)) {
      problems.warning(
          sheet.place().inRow(header.number()).inColumn(text),
          "The column " + text + " of the table " + table.name() + " was skipped as a total.",
          "Remove it, or rename it if it is data.");
      return false;
    }
    return !text.isEmpty();
  }

  private List<Sheet.Row> withoutTotal(List<Sheet.Row> rows, int key) {
    if (rows.size() > 1 && Totals.isLabel(rows.get(rows.size() - 1).cell(key).text())) {
      Body.skip(sheet, rows.get(rows.size() - 1), "a total", problems);
      return rows.subList(0, rows.size() - 1);
    }
    return rows;
  }
}
