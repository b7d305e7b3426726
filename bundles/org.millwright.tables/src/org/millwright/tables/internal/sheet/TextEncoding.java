package org.millwright.tables.internal.sheet;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;

/**
 * Decodes a text file. Statistical detectors guess badly on files that are nearly all digits, so
 * this decides only among the encodings that spreadsheets save.
 */
public final class TextEncoding {
  private static final int SHORTEST_ARABIC_WORD = 3;

  private TextEncoding() {}

  /** Returns the text, and warns if its encoding is a guess. */
  public static String decode(byte[] bytes, Place place, Problems problems)
      throws BadInputException {
    Optional<Charset> wide = utf16(bytes);
    String text;
    try {
      text =
          wide.orElse(StandardCharsets.UTF_8)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
    } catch (CharacterCodingException e) {
      Charset guess = Charset.forName(looksArabic(bytes) ? "windows-1256" : "windows-1252");
      text = new String(bytes, guess);
      problems.warning(
          place,
          "The file is not UTF-8, so it was read as " + guess + ".",
          "If names look wrong, save it as CSV UTF-8.");
    }
    return withoutMark(text, place);
  }

  /** Returns the encoding of a file whose names do not matter, from its start. */
  public static Charset ofNumbers(byte[] start) {
    return utf16(start).orElse(StandardCharsets.UTF_8);
  }

  /** Drops a byte-order mark, and refuses what is no text. */
  static String withoutMark(String text, Place place) throws BadInputException {
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(
          place, "This is not a text file.", "Save the table as CSV, or give an .xlsx workbook.");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Without a byte-order mark, the zero half of the header's first letter gives UTF-16 away. */
  private static Optional<Charset> utf16(byte[] bytes) {
    if (bytes.length < 2) {
      return Optional.empty();
    }
    int start = Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
    if (start == 0xFEFF || bytes[0] == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return start == 0xFFFE || bytes[1] == 0
        ? Optional.of(StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  /** Accented Latin letters stand among plain ones, while Arabic script fills whole words. */
  private static boolean looksArabic(byte[] bytes) {
    int high = 0;
    int inLongRuns = 0;
    int run = 0;
    for (byte each : bytes) {
      run = each < 0 ? run + 1 : 0;
      high += each < 0 ? 1 : 0;
      inLongRuns += run == SHORTEST_ARABIC_WORD ? run : run > SHORTEST_ARABIC_WORD ? 1 : 0;
    }
    return 2 * inLongRuns > high;
  }
}
