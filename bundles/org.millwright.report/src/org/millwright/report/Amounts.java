package org.millwright.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Words a gain or a gap for a sentence: to three digits, and as a share of what it is part of. */
public final class Amounts {
  private static final int DIGITS = 3;
  private static final int DIGITS_OF_A_SHARE = 2;

  private Amounts() {}

  /** Returns the size of an amount, such as "12 400 EUR (3.1 %)". */
  public static String rounded(Field field, double amount, double whole) {
    return words(field, amount, whole, RoundingMode.HALF_UP);
  }

  /** Returns it so that it still holds as a limit. */
  public static String roundedUp(Field field, double amount, double whole) {
    return words(field, amount, whole, RoundingMode.UP);
  }

  private static String words(Field field, double amount, double whole, RoundingMode mode) {
    double share = 100 * Math.abs(amount / whole);
    return (Field.readable(round(Math.abs(amount), DIGITS, mode)) + " " + field.unit()).strip()
        + (Double.isFinite(share)
            ? " (" + Field.readable(round(share, DIGITS_OF_A_SHARE, mode)) + " %)"
            : "");
  }

  private static double round(double number, int digits, RoundingMode mode) {
    return BigDecimal.valueOf(number).round(new MathContext(digits, mode)).doubleValue();
  }
}
