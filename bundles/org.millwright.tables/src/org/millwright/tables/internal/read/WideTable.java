package org.millwright.tables.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.CrossTable;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Names;
import org.millwright.tables.internal.sheet.Cell;
import org.millwright.tables.internal.sheet.Sheet;

/** Reads a table that has a column for each period, or the like, as the rows that it stands for. */
record WideTable(
    Sheet sheet, TableSchema table, CrossTable layout, Element study, Problems problems) {
  /**
   * The long form of a wide table.
   *
   * @param body the two keys, the number, and any remarks
   * @param headings for each of its rows, the header that the number stood under
   * @param wide the table as it stood, less its totals
   */
  record Unfolded(Body body, List<String> headings, Body wide) {}

  /** A table is wide if its header names the first key and neither of the other columns. */
  Optional<Unfolded> unfold(Body body, ColumnNames names) {
    Sheet.Row header = body.header();
    Set<String> unfolded =
        Set.of(layout.down().name(), layout.across().name(), layout.number().name());
    List<Integer> known =
        positions(header)
            .filter(
                position ->
                    names
                        .find(header.cell(position).text())
                        .filter(heading -> unfolded.contains(heading.column().name()))
                        .isPresent())
            .toList();
    if (known.size() != 1
        || header.cells().size() < 2
        || !names
            .find(header.cell(known.get(0)).text())
            .orElseThrow()
            .column()
            .name()
            .equals(layout.down().name())) {
      return Optional.empty();
    }
    int key = known.get(0);
    Map<Boolean, List<Integer>> byBeingRemarks =
        positions(header)
            .filter(position -> position != key)
            .collect(
                Collectors.partitioningBy(
                    position ->
                        isRemarks(body, position)
                            || names.find(header.cell(position).text()).isPresent()));
    List<Integer> numeric = byBeingRemarks.get(false);
    CellReader reader =
        new CellReader(
            new Heading(layout.number()),
            new DecimalMarks(
                Set.of(),
                DecimalMarks.provenBy(
                    body.rows().stream().flatMap(row -> numeric.stream().map(row::cell))),
                sheet.decimalHint()),
            study);
    Set<String> keys = known(layout.down());
    List<Sheet.Row> rows =
        new TotalRows(sheet.place(), problems)
            .without(
                body.rows(),
                row -> line(row.cell(key).text(), keys, numeric.stream().map(row::cell), reader));
    Body data = withoutBareTotal(new Body(header, rows), numeric, reader);
    return Optional.of(
        unfold(data, key, withoutTotals(data, numeric, reader, 0), byBeingRemarks.get(true)));
  }

  private Unfolded unfold(Body body, int key, List<Integer> columns, List<Integer> remarks) {
    Sheet.Row header = body.header();
    List<Sheet.Row> rows = new ArrayList<>();
    List<String> headings = new ArrayList<>();
    List<Across> across =
        columns.stream().map(position -> Across.of(header, position, key)).toList();
    for (Sheet.Row row : body.rows()) {
      List<Cell> unplaced = remarks.stream().map(row::cell).toList();
      for (Across column : across) {
        Cell cell = row.cell(column.position());
        // A defining table keeps its gaps, so that each is named and the order of the rest holds.
        if (!cell.isEmpty() || layout.down().type() == Column.Type.TEXT) {
          rows.add(
              new Sheet.Row(
                  row.number(),
                  Stream.concat(
                          Stream.of(row.cell(key), column.name(), column.number(cell)),
                          unplaced.stream())
                      .toList()));
          headings.add(header.cell(column.position()).text());
          unplaced = List.of();
        }
      }
    }
    List<Cell> names =
        Stream.concat(
                Stream.of(layout.down(), layout.across(), layout.number())
                    .map(column -> Cell.of(column.name())),
                remarks.stream().map(header::cell))
            .toList();
    return new Unfolded(new Body(new Sheet.Row(header.number(), names), rows), headings, body);
  }

  /**
   * A column of numbers.
   *
   * @param claim what its heading, or else that of the first key, says about them
   */
  private record Across(int position, Cell name, String claim) {
    /** Brackets with no unit in them, as in "Jan (forecast)", are part of the name. */
    static Across of(Sheet.Row header, int position, int key) {
      String text = header.cell(position).text();
      Claim own = Claim.of(ColumnNames.bracketed(text));
      return own.isPlain() || own.amount().hasSize()
          ? new Across(position, Cell.of(ColumnNames.withoutBrackets(text)), own.text())
          : new Across(
              position, header.cell(position), ColumnNames.bracketed(header.cell(key).text()));
    }

    Cell number(Cell cell) {
      if (NumberText.isDash(cell.text())) {
        return Cell.of("0");
      }
      return claim.isEmpty() || Claim.of(cell.unit()).amount().hasSize() ? cell : cell.in(claim);
    }
  }

  private static Stream<Integer> positions(Sheet.Row header) {
    return IntStream.range(0, header.cells().size())
        .filter(position -> !header.cell(position).isEmpty())
        .boxed();
  }

  /** A period with nothing but slips in it must not pass for remarks, so its heading counts too. */
  private boolean isRemarks(Body body, int position) {
    Label label = Label.of(body.header().cell(position).text(), known(layout.across()));
    List<Cell> filled =
        body.rows().stream()
            .map(row -> row.cell(position))
            .filter(cell -> !cell.isEmpty())
            .toList();
    boolean isAmongPeriods =
        positions(body.header())
            .anyMatch(
                other ->
                    other != position
                        && label.hasPattern()
                        && Label.of(body.header().cell(other).text())
                            .shape()
                            .equals(label.shape()));
    long words = filled.stream().filter(WideTable::isWords).count();
    return !label.isKnown()
        && !isAmongPeriods
        && (label.saysRemarks() || 2 * words > filled.size());
  }

  private static boolean isWords(Cell cell) {
    return cell.look() == Cell.Look.PLAIN
        && !NumberText.isDash(cell.text())
        && NumberText.of(cell.text()).isEmpty();
  }

  /** Drops the column after the last header, if it adds up the others. */
  private Body withoutBareTotal(Body body, List<Integer> columns, CellReader reader) {
    int width = body.header().cells().size();
    if (body.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0) != width + 1
        || withoutTotals(
                body, Stream.concat(columns.stream(), Stream.of(width)).toList(), reader, width)
            .contains(width)) {
      return body;
    }
    return new Body(
        body.header(),
        body.rows().stream()
            .map(row -> new Sheet.Row(row.number(), row.cells().stream().limit(width).toList()))
            .toList());
  }

  private List<Integer> withoutTotals(
      Body body, List<Integer> columns, CellReader reader, int firstNoted) {
    Set<String> known = known(layout.across());
    SortedMap<Integer, Totals.Verdict> verdicts =
        Totals.among(
            columns.stream()
                .map(
                    position ->
                        line(
                            body.header().cell(position).text(),
                            known,
                            body.rows().stream().map(row -> row.cell(position)),
                            reader))
                .toList(),
            true);
    verdicts.forEach(
        (index, verdict) -> {
          int position = columns.get(index);
          if (position < firstNoted) {
            return;
          }
          String text =
              body.header().cell(position).isEmpty()
                  ? Integer.toString(position + 1)
                  : body.header().cell(position).text();
          boolean isSkipped = verdict == Totals.Verdict.TOTAL;
          problems.warning(
              sheet.place().inRow(body.header().number()).inColumn(text),
              "The column "
                  + text
                  + " of the table "
                  + table.name()
                  + (isSkipped
                      ? " was skipped as a total."
                      : " looks like a total, but was read as data."),
              isSkipped
                  ? "Remove it, or name it like the others if it is data."
                  : "Remove it if it is a total.");
        });
    return IntStream.range(0, columns.size())
        .filter(index -> verdicts.get(index) != Totals.Verdict.TOTAL)
        .mapToObj(columns::get)
        .toList();
  }

  private static Totals.Line line(
      String name, Set<String> known, Stream<Cell> cells, CellReader reader) {
    List<Cell> all = cells.toList();
    Label label = Label.of(name, known);
    boolean isComplete =
        !name.isEmpty()
            && !label.isJustTotal()
            && all.stream().noneMatch(cell -> cell.look() == Cell.Look.FORMULA);
    return new Totals.Line(
        label,
        all.stream().mapToDouble(cell -> TotalRows.number(cell, reader).orElse(0)).toArray(),
        isComplete,
        false);
  }

  private Set<String> known(Column key) {
    return key.suggestions(study).stream().map(Names::key).collect(Collectors.toSet());
  }
}
