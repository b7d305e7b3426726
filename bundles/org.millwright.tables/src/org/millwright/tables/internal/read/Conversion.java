package org.millwright.tables.internal.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Unit;
import org.millwright.model.value.UnitSymbols;

/**
 * How numbers that are given under a claim become those of a column.
 *
 * @param factor what to multiply them by
 * @param isUnderstood whether the factor accounts for the whole claim
 */
record Conversion(BigDecimal factor, boolean isUnderstood) {
  private static final Conversion NONE = new Conversion(BigDecimal.ONE, true);
  private static final Conversion DOUBTFUL = new Conversion(BigDecimal.ONE, false);
  private static final String YEAR = "year";
  private static final String UNIT = "unit";
  private static final String PERIOD = "period";

  /** Days and weeks are missing, since plants work different numbers of them in a year. */
  private static final Map<String, Integer> IN_A_YEAR =
      Map.of(
          YEAR, 1, "yr", 1, "y", 1, "annum", 1, "jahr", 1, "quarter", 4, "qtr", 4, "month", 12,
          "mo", 12, "monat", 12);

  private static final Pattern PIECES =
      Pattern.compile("units?|pieces?|pcs?|ea|items?|stk|no|nos|number|count|qty|money|currency");

  /** Refuses a claim that contradicts what the metamodel says of the column. */
  static Conversion of(Claim claim, Column column, Element study) throws UnreadableCell {
    Optional<BigDecimal> direct =
        column.unitSymbol(study).flatMap(stored -> UnitSymbols.factor(claim.text(), stored));
    if (direct.isPresent()) {
      return NONE.times(direct.get());
    }
    if (column.unit(study).isEmpty()
        && column.unitSymbol(study).isPresent()
        && !claim.text().isEmpty()) {
      return NONE.times(direct.orElseThrow(() -> noUnit(claim, column, study)));
    }
    Conversion conversion = ofAmount(claim, column, study).times(claim.amount().scale());
    for (Measure basis : claim.bases()) {
      Conversion next = ofBasis(claim, basis, column, study);
      conversion =
          new Conversion(
              conversion.factor.multiply(next.factor).divide(basis.scale(), MathContext.DECIMAL128),
              conversion.isUnderstood && next.isUnderstood);
    }
    return conversion;
  }

  boolean changes() {
    return factor.compareTo(BigDecimal.ONE) != 0;
  }

  private Conversion times(BigDecimal more) {
    return new Conversion(factor.multiply(more), isUnderstood);
  }

  private static Conversion ofAmount(Claim claim, Column column, Element study)
      throws UnreadableCell {
    Measure amount = claim.amount();
    Optional<Unit> stored = column.unit(study);
    boolean isCount = column.counts().isPresent() || column.type() == Column.Type.WHOLE_NUMBER;
    if (!amount.currency().isEmpty() && (stored.isPresent() || isCount)) {
      throw noUnit(claim, column, study);
    }
    if (stored.isPresent()) {
      return ofQuantity(claim, column, study);
    }
    if (amount.unit().isEmpty()) {
      return amount.words().stream().allMatch(word -> PIECES.matcher(word).matches())
          ? NONE
          : DOUBTFUL;
    }
    // A plant may count its units in tonnes or metres, and a plug-in may have declared nothing.
    boolean mayFit =
        column.type() == Column.Type.NUMBER
            && (isCount ? amount.unit().get() != Unit.PERCENT : column.per(study).isEmpty());
    if (!mayFit) {
      throw noUnit(claim, column, study);
    }
    return DOUBTFUL;
  }

  private static Conversion ofQuantity(Claim claim, Column column, Element study)
      throws UnreadableCell {
    Unit stored = column.unit(study).orElseThrow();
    Measure amount = claim.amount();
    if (amount.unit().isEmpty() && amount.words().isEmpty()) {
      return NONE;
    }
    Unit given =
        amount.unit().filter(stored::convertsTo).orElseThrow(() -> noUnit(claim, column, study));
    return new Conversion(given.convert(BigDecimal.ONE, stored), amount.words().isEmpty());
  }

  private static Conversion ofBasis(Claim claim, Measure basis, Column column, Element study)
      throws UnreadableCell {
    Optional<String> per = column.per(study);
    if (per.isEmpty()) {
      if (column.unit(study).isPresent()) {
        throw noUnit(claim, column, study);
      }
      return DOUBTFUL;
    }
    return (basis.unit().isPresent()
            ? perUnit(basis.unit().get(), per.get())
            : perNoun(basis.words(), List.of(per.get().split(" and "))))
        .orElseThrow(
            () ->
                new UnreadableCell(
                    column.name()
                        + " is given in '"
                        + claim.text()
                        + "', but the study takes it per "
                        + per.get()
                        + ".",
                    "Convert it, and change the heading."));
  }

  private static Optional<Conversion> perUnit(Unit given, String per) {
    if (per.startsWith(UNIT)) {
      return Optional.of(DOUBTFUL).filter(any -> !given.convertsTo(Unit.HOUR));
    }
    // There are two ounces, and those who count in short tons write t for them too.
    return Unit.named(per)
        .filter(given::convertsTo)
        .filter(
            wanted ->
                wanted == given
                    || (given != Unit.TROY_OUNCE
                        && !(given == Unit.TONNE && wanted == Unit.SHORT_TON)))
        .map(wanted -> NONE.times(wanted.convert(BigDecimal.ONE, given)));
  }

  private static Optional<Conversion> perNoun(List<String> words, List<String> wanted) {
    if (words.isEmpty()) {
      return Optional.of(NONE);
    }
    String noun = words.get(0).replaceFirst("s$", "");
    if (wanted.contains(YEAR)) {
      return Optional.ofNullable(IN_A_YEAR.get(noun))
          .map(count -> NONE.times(BigDecimal.valueOf(count)));
    }
    if (wanted.contains(noun) || (wanted.contains(UNIT) && PIECES.matcher(noun).matches())) {
      return Optional.of(NONE);
    }
    boolean contradicts =
        Unit.named(wanted.get(0)).isPresent()
            || (IN_A_YEAR.containsKey(noun) && !wanted.contains(PERIOD));
    return contradicts ? Optional.empty() : Optional.of(DOUBTFUL);
  }

  private static UnreadableCell noUnit(Claim claim, Column column, Element study) {
    return new UnreadableCell(
        "'" + claim.text() + "' is no unit for " + column.name() + ".",
        column
                .unitSymbol(study)
                .map(
                    symbol ->
                        "Give it in "
                            + symbol
                            + column
                                .unitSetting()
                                .map(setting -> ", or change " + setting)
                                .orElse(""))
                .orElseGet(
                    () ->
                        "Give it as "
                            + column
                                .counts()
                                .map(noun -> "a count of " + noun)
                                .or(() -> column.per(study).map(per -> "money per " + per))
                                .orElse("a plain number"))
            + ".");
  }
}
