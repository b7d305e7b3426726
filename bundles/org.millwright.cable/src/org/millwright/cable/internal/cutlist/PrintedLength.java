package org.millwright.cable.internal.cutlist;

import java.math.BigDecimal;
import org.millwright.cable.Nanometres;
import org.millwright.cable.model.PrintUnit;

/** Words a length in the unit of a shop's tape measure. */
public final class PrintedLength {
  /** A sixty-fourth of an inch, in nanometres. */
  private static final long FINEST = 396_875;

  private static final int IN_AN_INCH = 64;
  private static final int IN_A_FOOT = 12 * IN_AN_INCH;

  private PrintedLength() {}

  /** Returns inches as a reduced fraction, after a ≈ if that is rounded. */
  public static String of(long length, PrintUnit unit) {
    long parts = (length + FINEST / 2) / FINEST;
    String mark = parts * FINEST == length ? "" : "≈";
    return switch (unit) {
      case M -> Nanometres.text(length);
      case MM -> BigDecimal.valueOf(length, 6).stripTrailingZeros().toPlainString() + " mm";
      case INCHES -> mark + inches(parts);
      case FEET_AND_INCHES ->
          mark
              + (parts < IN_A_FOOT
                  ? inches(parts)
                  : parts / IN_A_FOOT
                      + "'"
                      + (parts % IN_A_FOOT == 0 ? "" : " " + inches(parts % IN_A_FOOT)));
    };
  }

  private static String inches(long parts) {
    long whole = parts / IN_AN_INCH;
    long rest = parts % IN_AN_INCH;
    long common = Long.lowestOneBit(rest);
    return (rest == 0
            ? Long.toString(whole)
            : (whole > 0 ? whole + " " : "") + rest / common + "/" + IN_AN_INCH / common)
        + "\"";
  }
}
