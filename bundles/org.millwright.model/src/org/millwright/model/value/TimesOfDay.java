package org.millwright.model.value;

import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time of day as people type it, to the minute. */
public final class TimesOfDay {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::00)?\\h*(?:([ap])\\.?m\\.?)?");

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
}
