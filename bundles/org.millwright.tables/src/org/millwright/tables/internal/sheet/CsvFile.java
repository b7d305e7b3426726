package org.millwright.tables.internal.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;

/** One CSV file, in any of the encodings and separators that spreadsheets save. */
public record CsvFile(Path file, Problems problems) implements Book {
  private static final String SEPARATORS = ",;\t";
  private static final Pattern DECLARED_SEPARATOR =
      Pattern.compile("\\A\"?sep=([^\"\\r\\n])\"?[,;\\t]*(?=[\\r\\n])", Pattern.CASE_INSENSITIVE);
  private static final int ROWS_SAMPLED = 50;
  private static final int BYTES_SAMPLED = 1 << 16;

  /** A shorter file is read before anyone could see its progress. */
  private static final long LONG_FILE_BYTES = 4 << 20;

  @Override
  public Place place() {
    return Place.of(file.toString());
  }

  @Override
  public List<String> names() {
    return List.of(String.valueOf(file.getFileName()));
  }

  @Override
  public Place placeOf(String name) {
    return place();
  }

  @Override
  public Sheet read(String name) throws BadInputException {
    byte[] bytes = UserFiles.read(file);
    // Walking keeps nothing, so a table that is too large is refused before it fills the memory.
    if (bytes.length > Sheet.MAX_ROWS) {
      try (Cursor cursor = walk(name, share -> {})) {
        Sheet.requireWithinLimits(cursor, place());
      }
    }
    String text = TextEncoding.decode(bytes, place(), problems);
    Matcher declared = DECLARED_SEPARATOR.matcher(text);
    boolean isDeclared = declared.find();
    char separator = isDeclared ? declared.group(1).charAt(0) : likeliestSeparator(text);
    List<Sheet.Row> rows = new ArrayList<>();
    int number = 0;
    try (CSVParser parser = parser(isDeclared ? text.substring(declared.end()) : text, separator)) {
      for (CSVRecord line : parser) {
        number++;
        List<Cell> cells = line.stream().map(FormulaGuard::remove).map(Cell::of).toList();
        Sheet.add(rows, new Sheet.Row(number, cells), place());
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          place().inRow(number + 1),
          "A quotation mark is not closed, or has text after it.",
          "Put the whole cell in quotation marks, and double each one inside it.");
    }
    return new Sheet(place(), rows, separator == ';' ? ',' : '.');
  }

  @Override
  public Cursor walk(String name, DoubleConsumer progress) throws BadInputException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(BYTES_SAMPLED);
      Charset charset = TextEncoding.ofNumbers(start);
      String text = TextEncoding.withoutMark(new String(start, charset), place());
      Matcher declared = DECLARED_SEPARATOR.matcher(text);
      boolean isDeclared = declared.find();
      double letters = (double) Files.size(file) * text.length() / Math.max(1, start.length);
      Reader reader = new InputStreamReader(Files.newInputStream(file), charset);
      Cursor cursor =
          new CsvCursor(
              file,
              reader,
              isDeclared
                  ? declared.group(1).charAt(0)
                  : likeliestSeparator(
                      text.lines().limit(2L * ROWS_SAMPLED).collect(Collectors.joining("\n"))),
              read -> {
                if (letters > LONG_FILE_BYTES) {
                  progress.accept(Math.min(1, read / letters));
                }
              });
      if (isDeclared) {
        cursor.next();
      }
      return cursor;
    } catch (IOException e) {
      throw UserFiles.unreadable(file, e);
    }
  }

  /**
   * Takes the separator that splits the most lines into the same number of cells. A decimal comma
   * never splits the header, and so loses.
   */
  private static char likeliestSeparator(String text) {
    char best = SEPARATORS.charAt(0);
    long bestScore = 0;
    for (char separator : SEPARATORS.toCharArray()) {
      long score = evenlySplitLines(text, separator);
      if (score > 0 && score >= bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    // A table of one column has no separator, so its commas are decimal.
    boolean isOneColumn =
        best == ','
            && text.lines()
                .noneMatch(
                    line ->
                        line.contains(",")
                            && !line.matches("[\\d\\s]+,[\\d\\s]+")
                            && !line.startsWith(Grid.COMMENT));
    return isOneColumn && bestScore > 0 ? ';' : best;
  }

  private static long evenlySplitLines(String text, char separator) {
    Map<Integer, Long> linesByWidth = new HashMap<>();
    try (CSVParser parser = parser(text, separator)) {
      parser.stream()
          .filter(line -> line.size() > 1 && !line.get(0).startsWith(Grid.COMMENT))
          .limit(ROWS_SAMPLED)
          .forEach(line -> linesByWidth.merge(line.size(), 1L, Long::sum));
    } catch (IOException | UncheckedIOException e) {
      // Quotation marks that make no sense count against a separator.
      linesByWidth.replaceAll((width, lines) -> Math.min(lines, 1));
    }
    return linesByWidth.values().stream().max(Long::compare).orElse(0L);
  }

  private static CSVParser parser(String text, char separator) throws IOException {
    return CSVParser.parse(
        text,
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .get());
  }
}
