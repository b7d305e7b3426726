package org.millwright.model.value;

import java.util.OptionalDouble;

/** The content of one cell of a study or a result. */
public sealed interface Value {
  /** The empty cell. */
  Value EMPTY = new Empty();

  /** Returns the content in full, as a CSV file holds it. */
  String text();

  /** Returns a text cell, or the empty cell for empty text. */
  static Value of(String text) {
    return text.isEmpty() ? EMPTY : new Text(text);
  }

  /** Returns a number cell, or the empty cell for an undefined number. */
  static Value of(double number) {
    // Adding zero turns a negative zero into a plain one.
    return Double.isFinite(number) ? new Numeric(number + 0.0) : EMPTY;
  }

  /** Returns a number cell, or the empty cell when there is no number. */
  static Value of(OptionalDouble number) {
    return number.isPresent() ? of(number.getAsDouble()) : EMPTY;
  }

  /** Returns {@code yes} or {@code no}. */
  static Value of(boolean flag) {
    return new Text(flag ? "yes" : "no");
  }

  /** Returns the number in the cell, or another if it holds none. */
  default double numberOr(double other) {
    return this instanceof Numeric numeric ? numeric.number() : other;
  }

  /** Tells whether the cell holds nothing. */
  default boolean isEmpty() {
    return this instanceof Empty;
  }

  /** A cell with nothing in it. */
  record Empty() implements Value {
    @Override
    public String text() {
      return "";
    }
  }

  /** Text, which stays text even if it looks like a number or a formula. */
  record Text(String text) implements Value {}

  /** A number. */
  record Numeric(double number) implements Value {
    @Override
    public String text() {
      return Numbers.exact(number);
    }
  }
}
