package org.millwright.optimise.kind;

import java.util.OptionalInt;
import org.millwright.report.Field;

/**
 * What a study optimises.
 *
 * @param label its name for people
 * @param unit its unit, or empty for none
 * @param sense whether less or more is better
 * @param isMoney whether it is in the study's currency
 */
public record Objective(String label, String unit, Sense sense, boolean isMoney) {
  /** The direction in which an objective improves. */
  public enum Sense {
    MINIMISE,
    MAXIMISE
  }

  /** Creates one that is no amount of money. */
  public Objective(String label, String unit, Sense sense) {
    this(label, unit, sense, false);
  }

  /** Returns one that is an amount of money. */
  public static Objective money(String label, Sense sense) {
    return new Objective(label, "", sense, true);
  }

  /** Returns it with a currency as its unit, if it is money. */
  public Objective in(String currency) {
    return new Objective(label, field().in(currency).unit(), sense, isMoney);
  }

  /** Returns how much worse one value is than another; it is negative if it is better. */
  public double shortfall(double value, double reference) {
    return sense == Sense.MINIMISE ? value - reference : reference - value;
  }

  /** Returns the heading of the objective in a result. */
  public Field field() {
    Field plain = new Field("objective", label, unit, OptionalInt.empty());
    return isMoney ? plain.money() : plain;
  }
}
