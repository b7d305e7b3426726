package org.millwright.model.value;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes a time of day as people type it, to the minute. */
public final class TimesOfDay {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::00)?\\h*(?:([ap])\\.?m\\.?)?");

  private static final Pattern WITH_DAYS = Pattern.compile("(.{4,16}?)\\h*([+-]\\d{1,3})");
  private static final long MINUTES_A_DAY = 1440;

  private TimesOfDay() {}

  /** Reads {@code 6:30}, {@code 18:30:00} or {@code 6:30 PM}; {@code 24:00} is midnight. */
  public static Optional<LocalTime> parse(String text) {
    Matcher parts = FORM.matcher(Names.key(text));
    if (!parts.matches()) {
      return Optional.empty();
    }
    int hour = Integer.parseInt(parts.group(1));
    int minute = Integer.parseInt(parts.group(2));
    if (parts.group(3) == null) {
      return hour < 24 || (hour == 24 && minute == 0)
          ? Optional.of(LocalTime.of(hour % 24, minute))
          : Optional.empty();
    }
    return hour >= 1 && hour <= 12
        ? Optional.of(LocalTime.of(hour % 12 + (parts.group(3).equals("p") ? 12 : 0), minute))
        : Optional.empty();
  }

  /**
   * Writes the moment so many minutes after a time of day. One on another day than that time has
   * the days between, as in {@code 01:30 +1}. One earlier on the same day has {@code +0}.
   */
  public static String text(LocalTime zero, long minutes) {
    long days = Math.floorDiv(zero.toSecondOfDay() / 60 + minutes, MINUTES_A_DAY);
    return zero.plusMinutes(minutes)
        + (days < 0 ? " " + days : days > 0 || minutes < 0 ? " +" + days : "");
  }

  /** Reads a moment that has its days, as the minutes after a time of day. */
  public static Optional<Long> minutesAfter(LocalTime zero, String text) {
    Matcher parts = WITH_DAYS.matcher(text);
    return parts.matches()
        ? parse(parts.group(1))
            .map(
                time ->
                    Duration.between(zero, time).toMinutes()
                        + Long.parseLong(parts.group(2)) * MINUTES_A_DAY)
        : Optional.empty();
  }
}
