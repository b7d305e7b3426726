package org.millwright.tables.internal.sheet;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text in a CSV file as a formula, by a reversible apostrophe. */
public final class FormulaGuard {
  private static final Pattern RISKY = Pattern.compile("'*[=+\\-@].*", Pattern.DOTALL);
  private static final Pattern PLAIN_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  private FormulaGuard() {}

  /** Returns text as it is written. */
  public static String add(String text) {
    return RISKY.matcher(text).matches() && !PLAIN_NUMBER.matcher(text).matches()
        ? "'" + text
        : text;
  }

  /** Returns text as it was before it was written. */
  public static String remove(String text) {
    return text.startsWith("'") && RISKY.matcher(text).matches() ? text.substring(1) : text;
  }
}
