package org.millwright.report;

import java.util.OptionalInt;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Value;

/**
 * The heading of a column, or of a single figure, in a result.
 *
 * @param name the snake_case name that scripts rely on
 * @param label the name that people read
 * @param unit the unit, or empty for none
 * @param decimals the decimals that people are shown, or empty for six significant digits at least
 */
public record Field(String name, String label, String unit, OptionalInt decimals) {
  private static final double NOISE = 5e-10;
  private static final double SIX_DIGITS = 1e5;

  /** Returns a field of text, or of numbers whose size is not known beforehand. */
  public static Field of(String name, String label) {
    return new Field(name, label, "", OptionalInt.empty());
  }

  /** Returns a field of numbers that are shown with a fixed count of decimals. */
  public static Field of(String name, String label, String unit, int decimals) {
    return new Field(name, label, unit, OptionalInt.of(decimals));
  }

  /** Returns a number that belongs to no field, as {@link #format} would word it. */
  public static String readable(double number) {
    return of("", "").format(Value.of(number));
  }

  /** Returns such a number with a fixed count of decimals. */
  public static String readable(double number, int decimals) {
    return of("", "", "", decimals).format(Value.of(number));
  }

  /** Returns the label with its unit. */
  public String heading() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** Rounds a value for reading, and groups the digits of a large one. */
  public String format(Value value) {
    if (!(value instanceof Value.Numeric numeric)) {
      return value.text();
    }
    double number = Math.abs(numeric.number()) < NOISE ? 0 : numeric.number();
    String digits =
        decimals.isPresent() || Math.abs(number) >= SIX_DIGITS
            ? Numbers.fixed(number, decimals.orElse(0))
            : Numbers.brief(number);
    return Math.abs(number) < 10_000 ? digits : grouped(digits);
  }

  /** Spaces, unlike commas or points, read the same way in every country. */
  private static String grouped(String digits) {
    StringBuilder text = new StringBuilder(digits);
    int first = digits.startsWith("-") ? 1 : 0;
    int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
    for (int at = point - 3; at > first; at -= 3) {
      text.insert(at, ' ');
    }
    return text.toString();
  }
}
