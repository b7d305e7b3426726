package org.millwright.tables.internal.workbook;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;

/** The dates of a workbook, as the days since the end of 1899 that a spreadsheet counts. */
final class Days {
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final int FROM_1900_TO_1904 = 1462;
  private static final double MILLISECONDS_A_DAY = 86_400_000;

  private Days() {}

  /** Moves a date of a workbook that counts from 1904. A time of day stays. */
  static double from1904(double days) {
    return days > 1 ? days + FROM_1900_TO_1904 : days;
  }

  /** Reads a date, a time, both or a duration as ISO 8601 writes it, whatever its zone. */
  static double parse(String iso) {
    if (iso.startsWith("P")) {
      return Duration.parse(iso).toMillis() / MILLISECONDS_A_DAY;
    }
    String[] parts = iso.replaceFirst("(Z|[-+]\\d\\d:\\d\\d)$", "").split("T");
    String time = parts[parts.length - 1];
    long days =
        parts[0].contains("-") ? LocalDate.parse(parts[0]).toEpochDay() - DAY_ZERO.toEpochDay() : 0;
    // Programs differ by a day on the date that they give to a bare time.
    return (days > 1 ? days : 0)
        + (time.contains(":")
            ? Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(time)).toMillis()
                / MILLISECONDS_A_DAY
            : 0);
  }
}
