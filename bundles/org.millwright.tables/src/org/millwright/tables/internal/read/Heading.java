package org.millwright.tables.internal.read;

import java.util.Optional;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Unit;

/**
 * The column or setting that a header names.
 *
 * @param column what it names
 * @param claim what the header says about the numbers
 * @param omitsUnit whether the header leaves out the unit that is part of the column's name
 */
record Heading(Column column, Claim claim, boolean omitsUnit) {
  /** Creates the heading that is just a column's name. */
  Heading(Column column) {
    this(column, Claim.NONE, false);
  }

  /** Returns what to tell the user of how the header was read, if it could surprise them. */
  Optional<Doubt> doubt(String text, Element study) throws UnreadableCell {
    Optional<Unit> unit = column.unit(study);
    if (omitsUnit && unit.isPresent()) {
      return Optional.of(
          new Doubt(
              "'" + text + "' gives no unit, so it was read in " + unit.get().symbol() + ".",
              "Call it " + column.name() + "."));
    }
    return doubt(claim, text, study);
  }

  /** Returns what to tell the user of a claim on this column that was not plainly a unit. */
  Optional<Doubt> doubt(Claim made, String text, Element study) throws UnreadableCell {
    Conversion conversion = Conversion.of(made, column, study);
    String read =
        conversion.changes()
            ? "multiplied by " + Numbers.brief(conversion.factor().doubleValue())
            : "taken as they stand";
    String wanted =
        column.unit(study).map(unit -> " in " + unit.symbol()).orElse("")
            + column.per(study).map(per -> " per " + per).orElse("");
    if (!conversion.isUnderstood()) {
      return Optional.of(
          new Doubt(
              "The numbers of '"
                  + text
                  + "' were "
                  + read
                  + ", since '"
                  + made.text()
                  + "' is not a unit that converts to "
                  + column.name()
                  + wanted
                  + ".",
              "Check that they need no conversion, and remove it."));
    }
    boolean isWorthSaying =
        conversion.changes() && (made.amount().isScaled() || !made.bases().isEmpty());
    return Optional.of(
            new Doubt(
                "The numbers of '"
                    + text
                    + "' were "
                    + read
                    + ", to give "
                    + column.name()
                    + wanted
                    + ".",
                "If that is wrong, correct the unit."))
        .filter(any -> isWorthSaying);
  }
}
