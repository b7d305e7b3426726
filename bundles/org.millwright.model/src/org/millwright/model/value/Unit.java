package org.millwright.model.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A unit of measure. Units of one dimension convert exactly, in decimal arithmetic. */
public enum Unit {
  MILLIMETRE("mm", Dimension.LENGTH, "0.001"),
  CENTIMETRE("cm", Dimension.LENGTH, "0.01"),
  METRE("m", Dimension.LENGTH, "1", "metres", "meters"),
  KILOMETRE("km", Dimension.LENGTH, "1000"),
  INCH("in", Dimension.LENGTH, "0.0254", "inch", "inches"),
  FOOT("ft", Dimension.LENGTH, "0.3048", "feet"),
  GRAM("g", Dimension.MASS, "0.001"),
  KILOGRAM("kg", Dimension.MASS, "1"),
  TONNE("t", Dimension.MASS, "1000", "tonnes"),
  POUND("lb", Dimension.MASS, "0.45359237", "lbs"),
  PERCENT("%", Dimension.SHARE, "0.01", "percent", "pct", "wt%"),
  PARTS_PER_MILLION("ppm", Dimension.SHARE, "0.000001"),
  GRAM_PER_MOLE("g/mol", Dimension.MOLAR_MASS, "1"),
  SECOND("s", Dimension.TIME, "1", "sec", "seconds"),
  MINUTE("min", Dimension.TIME, "60", "mins", "minute", "minutes"),
  HOUR("h", Dimension.TIME, "3600", "hr", "hrs", "hour", "hours");

  private enum Dimension {
    LENGTH,
    MASS,
    SHARE,
    MOLAR_MASS,
    TIME
  }

  private final String symbol;
  private final Dimension dimension;
  private final BigDecimal size;
  private final List<String> otherSpellings;

  Unit(String symbol, Dimension dimension, String size, String... otherSpellings) {
    this.symbol = symbol;
    this.dimension = dimension;
    this.size = new BigDecimal(size);
    this.otherSpellings = List.of(otherSpellings);
  }

  /** Finds a unit by its symbol or its name, in any case. */
  public static Optional<Unit> named(String text) {
    String spelling = text.replace(" ", "").toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(unit -> unit.symbol.equals(spelling) || unit.otherSpellings.contains(spelling))
        .findFirst();
  }

  /** Returns the usual symbol, such as {@code mm}. */
  public String symbol() {
    return symbol;
  }

  /** Tells whether both units measure the same thing. */
  public boolean convertsTo(Unit other) {
    return dimension == other.dimension;
  }

  /** Expresses an amount of this unit in another of the same dimension. */
  public BigDecimal convert(BigDecimal amount, Unit target) {
    if (!convertsTo(target)) {
      throw new IllegalArgumentException("Cannot convert " + symbol + " to " + target.symbol);
    }
    return target == this
        ? amount
        : amount.multiply(size).divide(target.size, MathContext.DECIMAL128);
  }
}
