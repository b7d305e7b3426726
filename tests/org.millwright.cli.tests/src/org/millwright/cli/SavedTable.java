package org.millwright.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file, to be saved again as some other program would. */
record SavedTable(
    String name, List<List<String>> rows, CSVFormat format, Charset charset, String prefix) {
  static SavedTable read(Path file) {
    try (CSVParser parser =
        CSVParser.parse(Files.readString(file).replace("\uFEFF", ""), CSVFormat.RFC4180)) {
      return new SavedTable(
          String.valueOf(file.getFileName()),
          parser.stream().map(CSVRecord::toList).toList(),
          CSVFormat.RFC4180.builder().setRecordSeparator('\n').get(),
          StandardCharsets.UTF_8,
          "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void write(Path folder) {
    try {
      StringBuilder text = new StringBuilder(prefix);
      for (List<String> row : rows) {
        format.printRecord(text, row.toArray());
      }
      Files.writeString(folder.resolve(name), text, charset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isSettings() {
    return name.equalsIgnoreCase("study.csv");
  }

  SavedTable named(String other) {
    return new SavedTable(other, rows, format, charset, prefix);
  }

  SavedTable encoded(String encoding) {
    return new SavedTable(name, rows, format, Charset.forName(encoding), prefix);
  }

  SavedTable after(String text) {
    return new SavedTable(name, rows, format, charset, text);
  }

  SavedTable formatted(UnaryOperator<CSVFormat.Builder> change) {
    return new SavedTable(name, rows, change.apply(format.builder()).get(), charset, prefix);
  }

  SavedTable separated(char separator) {
    return formatted(builder -> builder.setDelimiter(separator));
  }

  SavedTable withRows(Stream<List<String>> others) {
    return new SavedTable(name, others.toList(), format, charset, prefix);
  }

  SavedTable withRow(List<String> last) {
    return withRows(Stream.concat(rows.stream(), Stream.of(last)));
  }

  /** Changes each cell below the header, given the name of its column or setting. */
  SavedTable withCells(BinaryOperator<String> change) {
    return mapped(
        (row, column) ->
            row == 0 || (isSettings() && column == 0)
                ? cell(row, column)
                : change.apply(isSettings() ? cell(row, 0) : cell(0, column), cell(row, column)));
  }

  SavedTable withNumbers(BiFunction<String, BigDecimal, String> change) {
    return withCells(
        (heading, cell) ->
            cell.matches("-?\\d+(\\.\\d+)?") ? change.apply(heading, new BigDecimal(cell)) : cell);
  }

  /** Changes the name of each column or setting. */
  SavedTable withHeadings(UnaryOperator<String> change) {
    return mapped(
        (row, column) ->
            row == 0 || (isSettings() && column == 0)
                ? change.apply(cell(row, column))
                : cell(row, column));
  }

  private String cell(int row, int column) {
    return rows.get(row).get(column);
  }

  private SavedTable mapped(BiFunction<Integer, Integer, String> cell) {
    return withRows(
        IntStream.range(0, rows.size())
            .mapToObj(
                row ->
                    IntStream.range(0, rows.get(row).size())
                        .mapToObj(column -> cell.apply(row, column))
                        .toList()));
  }
}
