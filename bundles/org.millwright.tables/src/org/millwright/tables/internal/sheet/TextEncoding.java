package org.millwright.tables.internal.sheet;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;

/** Decodes a text file: UTF-8, UTF-16, or else the code page that its words suggest. */
public final class TextEncoding {

  private TextEncoding() {}

  /** Returns the text, and warns if its encoding is a guess. */
  public static String decode(byte[] bytes, Place place, Problems problems)
      throws BadInputException {
    return decode(bytes, () -> CodePages.likeliest(bytes), place, problems);
  }

  /** Decodes text with a code page that is asked for only if the text is not Unicode. */
  static String decode(byte[] bytes, Supplier<Charset> codePage, Place place, Problems problems)
      throws BadInputException {
    Optional<String> unicode = unicode(bytes);
    if (unicode.isPresent()) {
      return withoutMark(unicode.get(), place);
    }
    Charset guess = codePage.get();
    problems.warning(
        place,
        "The file is not UTF-8, so it was read as " + guess.name().replaceFirst("^x-", "") + ".",
        "If names look wrong, save it as CSV UTF-8.");
    return withoutMark(new String(bytes, guess), place);
  }

  /** Returns the text, if it is UTF-8 or UTF-16. */
  public static Optional<String> unicode(byte[] bytes) {
    try {
      return Optional.of(ofNumbers(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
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
}
