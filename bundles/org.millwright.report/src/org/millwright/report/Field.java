package org.millwright.report;

import java.time.LocalTime;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.TimesOfDay;
import org.millwright.model.value.Value;

/**
 * The heading of a column, or of a single figure, in a result.
 *
 * @param name the snake_case name that scripts rely on
 * @param label the name that people read
 * @param unit the unit, or empty for none
 * @param decimals the decimals that people are shown, or empty for six significant digits at least
 * @param wording how people are shown the values
 */
public record Field(String name, String label, String unit, OptionalInt decimals, Wording wording) {
  private static final double NOISE = 5e-10;
  private static final double SIX_DIGITS = 1e5;

  /** Creates a field whose values are shown as they are. */
  public Field(String name, String label, String unit, OptionalInt decimals) {
    this(name, label, unit, decimals, Wording.PLAIN);
  }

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

  /** Returns the field as one of money. A report puts the study's currency before its unit. */
  public Field money() {
    return as(Wording.Role.MONEY);
  }

  /** Returns the field with another role. */
  public Field as(Wording.Role role) {
    return new Field(
        name, label, unit, decimals, new Wording(role, wording.zero(), wording.labels()));
  }

  /**
   * Returns a field of minutes that people read as times of day, if the time of minute 0 is known.
   */
  public Field since(Optional<LocalTime> zero) {
    return zero.isEmpty()
        ? this
        : new Field(name, label, "", decimals, new Wording(wording.role(), zero, Map.of()));
  }

  /** Returns a field of ids, which people read by their labels. */
  public Field labelling(Map<String, String> labels) {
    return new Field(
        name, label, unit, decimals, new Wording(wording.role(), Optional.empty(), labels));
  }

  /** Returns the same field under another name and label. */
  public Field called(String otherName, String otherLabel) {
    return new Field(otherName, otherLabel, unit, decimals, wording);
  }

  /** Returns a field of money with a currency, which may be empty, in its unit. */
  public Field in(String currency) {
    return wording.role() == Wording.Role.MONEY
        ? new Field(name, label, (currency + " " + unit).strip(), decimals)
        : this;
  }

  /** Returns the label with its unit. */
  public String heading() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** Rounds a value for reading, and groups the digits of a large one. */
  public String format(Value value) {
    if (!(value instanceof Value.Numeric numeric)) {
      return wording.labels().getOrDefault(value.text(), value.text());
    }
    if (wording.zero().isPresent()) {
      return TimesOfDay.text(wording.zero().get(), Math.round(numeric.number()));
    }
    double number = Math.abs(numeric.number()) < NOISE ? 0 : numeric.number();
    String digits =
        decimals.isPresent() || Math.abs(number) >= SIX_DIGITS
            ? Numbers.fixed(number, decimals.orElse(0))
            : Numbers.brief(number);
    String sign =
        wording.role() == Wording.Role.CHANGE && number > 0 && digits.matches(".*[1-9].*")
            ? "+"
            : "";
    return sign + (Math.abs(number) < 10_000 ? digits : grouped(digits));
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
