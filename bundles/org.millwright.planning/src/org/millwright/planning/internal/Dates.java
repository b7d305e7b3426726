package org.millwright.planning.internal;

import java.text.ParsePosition;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalQuery;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the days, weeks and months that ERP systems and spreadsheets write. */
final class Dates {
  private static final Pattern TIME = Pattern.compile("[ T]+\\d{1,2}:\\d\\d.*$");
  private static final Pattern WEEK =
      Pattern.compile("(?i)(\\d{4})[- ]?C?W ?(\\d{1,2})|C?W ?(\\d{1,2})[-/ ](\\d{4})");

  /** The years 2009 to 2064, so that few other numbers pass for a date. */
  private static final Pattern DAY_COUNT = Pattern.compile("([45]\\d{4})([.,]\\d+)?");

  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final List<DateTimeFormatter> DAYS =
      formats(
          "uuuu-M-d",
          "uuuu/M/d",
          "uuuu.M.d",
          "uuuuMMdd",
          "d.M.uuuu",
          "d.M.uu",
          "d-MMM-uuuu",
          "d-MMM-uu",
          "d MMM uuuu",
          "d MMMM uuuu",
          "MMM d, uuuu",
          "MMMM d, uuuu");
  private static final List<DateTimeFormatter> DAY_FIRST =
      formats("d/M/uuuu", "d/M/uu", "d-M-uuuu");
  private static final List<DateTimeFormatter> MONTH_FIRST =
      formats("M/d/uuuu", "M/d/uu", "M-d-uuuu");
  private static final List<DateTimeFormatter> MONTHS =
      formats(
          "uuuu-M",
          "uuuu/M",
          "uuuu'M'M",
          "M/uuuu",
          "M.uuuu",
          "MMM uuuu",
          "MMMM uuuu",
          "MMM-uuuu",
          "MMM-uu",
          "MMM uu");
  private static final List<DateTimeFormatter> BARE_MONTHS = formats("MMM", "MMMM");

  /** Which of two numbers before a slashed year is the day. */
  enum Custom {
    DAY_FIRST,
    MONTH_FIRST
  }

  private Dates() {}

  static Optional<LocalDate> day(String text, Custom custom) {
    String date = TIME.matcher(text.strip()).replaceFirst("");
    return parse(date, DAYS, LocalDate::from)
        .or(() -> counted(date))
        .or(
            () ->
                parse(date, custom == Custom.DAY_FIRST ? DAY_FIRST : MONTH_FIRST, LocalDate::from));
  }

  static Optional<YearMonth> month(String text) {
    return parse(text.strip(), MONTHS, YearMonth::from);
  }

  static Optional<Month> monthOfAnyYear(String text) {
    return parse(text.strip(), BARE_MONTHS, Month::from);
  }

  /** Returns the Monday of a week of ISO 8601. */
  static Optional<LocalDate> week(String text) {
    Matcher week = WEEK.matcher(text.strip());
    if (!week.matches()) {
      return Optional.empty();
    }
    boolean isYearFirst = week.group(1) != null;
    return Optional.of(
        LocalDate.of(Integer.parseInt(week.group(isYearFirst ? 1 : 4)), 1, 4)
            .with(DayOfWeek.MONDAY)
            .plusWeeks(Long.parseLong(week.group(isYearFirst ? 2 : 3)) - 1));
  }

  /** A spreadsheet writes a date that has lost its format as a count of days. */
  private static Optional<LocalDate> counted(String text) {
    Matcher count = DAY_COUNT.matcher(text);
    return count.matches()
        ? Optional.of(DAY_ZERO.plusDays(Integer.parseInt(count.group(1))))
        : Optional.empty();
  }

  private static <T> Optional<T> parse(
      String text, List<DateTimeFormatter> formats, TemporalQuery<T> query) {
    for (DateTimeFormatter format : formats) {
      ParsePosition position = new ParsePosition(0);
      if (format.parseUnresolved(text, position) != null && position.getIndex() == text.length()) {
        try {
          return Optional.of(format.parse(text, query));
        } catch (DateTimeParseException e) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private static List<DateTimeFormatter> formats(String... patterns) {
    return Stream.of(patterns)
        .map(
            pattern ->
                new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT))
        .toList();
  }
}
