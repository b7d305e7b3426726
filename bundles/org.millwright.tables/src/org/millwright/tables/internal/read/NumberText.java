package org.millwright.tables.internal.read;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people type it, in any script, before it is known which mark is the decimal one.
 *
 * @param sign a minus sign, or empty
 * @param digits plain digits with their points and commas
 * @param exponent such as {@code e-3}, or empty
 * @param unit the text after the number, such as {@code %}, or empty
 */
record NumberText(String sign, String digits, String exponent, String unit) {
  private static final int LONGEST = 400;
  private static final Pattern FORM =
      Pattern.compile("(-?)\\+?([\\d.,]*\\d[\\d.,]*)([eE][-+]?\\d{1,3})? ?([%a-zA-Z/]*)");
  private static final Pattern SPACED_GROUP = Pattern.compile("(?<=\\d)[ '](?=\\d{3}(?!\\d))");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");

  static Optional<NumberText> of(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    if (text.chars().allMatch(letter -> letter == '.' || (letter >= '0' && letter <= '9'))) {
      return Optional.of(new NumberText("", text, "", ""))
          .filter(any -> !text.replace(".", "").isEmpty());
    }
    StringBuilder plain = new StringBuilder();
    text.codePoints().forEach(letter -> plain.append(plain(letter)));
    Matcher parts = FORM.matcher(SPACED_GROUP.matcher(plain).replaceAll(""));
    if (!parts.matches()) {
      return Optional.empty();
    }
    // The Arabic decimal separator is never a thousands mark, and a further zero says so.
    String digits = parts.group(2) + (text.indexOf('\u066B') >= 0 ? "0000" : "");
    return Optional.of(
        new NumberText(
            parts.group(1), digits, Objects.toString(parts.group(3), ""), parts.group(4)));
  }

  /** Returns the number, if the text is well formed with this decimal mark. */
  Optional<BigDecimal> read(char decimalMark) {
    return isWellFormed(decimalMark)
        ? Optional.of(new BigDecimal(sign + pointed(decimalMark).replace(",", "") + exponent))
        : Optional.empty();
  }

  /** Returns the decimal mark, if only one of the two makes sense of the text. */
  Optional<Character> provenMark() {
    boolean withPoint = isWellFormed('.');
    return withPoint == isWellFormed(',') ? Optional.empty() : Optional.of(withPoint ? '.' : ',');
  }

  private boolean isWellFormed(char decimalMark) {
    String pointed = pointed(decimalMark);
    return pointed.indexOf(',') < 0
        ? pointed.indexOf('.') == pointed.lastIndexOf('.')
        : exponent.isEmpty() && GROUPED.matcher(pointed).matches();
  }

  private String pointed(char decimalMark) {
    return decimalMark == '.'
        ? digits
        : digits.replace('.', '_').replace(',', '.').replace('_', ',');
  }

  private static String plain(int letter) {
    if (Character.isDigit(letter)) {
      return Integer.toString(Character.digit(letter, 10));
    }
    return switch (letter) {
      case '\u066B', '\uFF0E' -> ".";
      case '\u066C', '\u2019' -> "'";
      case '\u066A' -> "%";
      case '\u2212' -> "-";
      default -> Character.isSpaceChar(letter) ? " " : Character.toString(letter);
    };
  }
}
