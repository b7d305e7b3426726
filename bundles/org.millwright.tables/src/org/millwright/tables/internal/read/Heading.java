package org.millwright.tables.internal.read;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Unit;

/**
 * The column or setting that a header names.
 *
 * @param column what it names
 * @param unit the unit that the header gives, as written, or empty if it gives none
 * @param omitsUnit whether the header leaves out the unit that is part of the column's name
 */
record Heading(Column column, String unit, boolean omitsUnit) {
  private static final Set<String> YEAR = Set.of("year", "yr", "y", "a", "annum");

  /** Returns the unit of the cells; it is empty for a column that has none. */
  Optional<Unit> cellUnit(Element study) throws UnreadableCell {
    String own = withoutBasis(study);
    return own.isEmpty() || column.unit(study).isEmpty()
        ? column.unit(study)
        : Optional.of(convertible(own, study));
  }

  /** Returns the named unit, if it converts to the column's. */
  Unit convertible(String name, Element study) throws UnreadableCell {
    Unit wanted = column.unit(study).orElseThrow();
    return Unit.named(name)
        .filter(wanted::convertsTo)
        .orElseThrow(
            () ->
                new UnreadableCell(
                    "'" + name + "' is no unit for " + column.name() + ".",
                    "Give it in "
                        + wanted.symbol()
                        + column.unitSetting().map(setting -> ", or change " + setting).orElse("")
                        + "."));
  }

  /** A price by the pound must not pass for one by the kilogram. */
  private String withoutBasis(Element study) throws UnreadableCell {
    Optional<String> wanted = column.per(study);
    String[] parts = unit.toLowerCase(Locale.ROOT).split("/|\\bper\\b", 2);
    if (wanted.isEmpty() || parts.length < 2) {
      return unit;
    }
    String basis = parts[1].strip();
    boolean isSame =
        YEAR.contains(wanted.get())
            ? YEAR.contains(basis)
            : Unit.named(basis)
                .or(() -> Unit.named(basis.split(" ")[0]))
                .equals(Unit.named(wanted.get()));
    if (!isSame) {
      throw new UnreadableCell(
          column.name()
              + " is given per "
              + basis
              + ", but the study takes it per "
              + wanted.get()
              + ".",
          "Convert it, and change the heading.");
    }
    return parts[0].strip();
  }
}
