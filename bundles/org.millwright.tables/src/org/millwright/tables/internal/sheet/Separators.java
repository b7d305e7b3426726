package org.millwright.tables.internal.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Guesses the separator of a CSV file. */
final class Separators {
  /** How many lines decide. */
  static final int ROWS_SAMPLED = 50;

  private static final String SEPARATORS = ",;\t";

  private Separators() {}

  /**
   * Takes the separator that splits the most lines into the same number of cells. A decimal comma
   * never splits the header, and so loses.
   */
  static char likeliest(String text) {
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
