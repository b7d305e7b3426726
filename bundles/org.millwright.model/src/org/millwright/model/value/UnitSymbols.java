package org.millwright.model.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;

/**
 * Converts between units by their symbols, those of the {@code org.millwright.model.units}
 * extension point included.
 */
public final class UnitSymbols {
  private static final String EXTENSION_POINT = "org.millwright.model.units";

  /** So many of a unit that is not defined by another. */
  private record Size(BigDecimal count, String base) {}

  private UnitSymbols() {}

  /** Tells whether the product or a plug-in defines a unit. */
  public static boolean isKnown(String symbol) {
    return size(symbol).isPresent();
  }

  /** Returns how many of one unit another is, if both are known and measure the same thing. */
  public static Optional<BigDecimal> factor(String from, String to) {
    return size(from)
        .flatMap(
            given ->
                size(to)
                    .flatMap(
                        wanted ->
                            between(given.base(), wanted.base())
                                .map(
                                    factor ->
                                        factor
                                            .multiply(given.count())
                                            .divide(wanted.count(), MathContext.DECIMAL128))));
  }

  private static Optional<BigDecimal> between(String from, String to) {
    if (key(from).equals(key(to))) {
      return Optional.of(BigDecimal.ONE);
    }
    return Unit.named(from)
        .flatMap(
            given ->
                Unit.named(to)
                    .filter(given::convertsTo)
                    .map(wanted -> given.convert(BigDecimal.ONE, wanted)));
  }

  /** A plug-in cannot give one of the product's units another size. */
  private static Optional<Size> size(String symbol) {
    if (isBase(symbol)) {
      return Optional.of(new Size(BigDecimal.ONE, symbol));
    }
    return declared(symbol)
        .filter(unit -> isBase(Objects.toString(unit.getAttribute("of"), "")))
        .flatMap(
            unit ->
                positive(Objects.toString(unit.getAttribute("size"), ""))
                    .map(count -> new Size(count, unit.getAttribute("of")))
                    .stream())
        .findFirst();
  }

  private static boolean isBase(String symbol) {
    return Unit.named(symbol).isPresent()
        || declared(symbol)
            .anyMatch(unit -> unit.getAttribute("of") == null && unit.getAttribute("size") == null);
  }

  private static Optional<BigDecimal> positive(String text) {
    try {
      return Optional.of(new BigDecimal(text)).filter(number -> number.signum() > 0);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Stream<IConfigurationElement> declared(String symbol) {
    return Stream.ofNullable(Platform.getExtensionRegistry())
        .flatMap(registry -> Arrays.stream(registry.getConfigurationElementsFor(EXTENSION_POINT)))
        .filter(
            unit ->
                !symbol.isBlank()
                    && key(symbol).equals(key(Objects.toString(unit.getAttribute("symbol"), ""))));
  }

  private static String key(String symbol) {
    return Names.key(symbol).replace(" ", "");
  }
}
