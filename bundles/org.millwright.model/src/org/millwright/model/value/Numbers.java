package org.millwright.model.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale, with a decimal point and no exponent. */
public final class Numbers {
  private static final MathContext READABLE = new MathContext(6, RoundingMode.HALF_UP);

  private Numbers() {}

  /** Returns text that reads back as exactly this number. */
  public static String exact(double number) {
    // Most numbers of a long table are small and whole.
    if ((int) number == number) {
      return Integer.toString((int) number);
    }
    return Double.isFinite(number) ? plain(BigDecimal.valueOf(number)) : Double.toString(number);
  }

  /** Returns the number to six significant digits, for a sentence. */
  public static String brief(double number) {
    return Double.isFinite(number)
        ? plain(BigDecimal.valueOf(number).round(READABLE))
        : Double.toString(number);
  }

  /** Returns a finite number with a fixed count of decimals. */
  public static String fixed(double number, int decimals) {
    return BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
