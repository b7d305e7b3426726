package org.millwright.cutoff.internal.report;

import java.util.stream.DoubleStream;

/** A power of a thousand in which an axis counts, so that its numbers stay short. */
record Magnitude(double size, String word) {
  static Magnitude of(DoubleStream numbers) {
    double largest = numbers.map(Math::abs).max().orElse(0);
    return largest >= 5e6
        ? new Magnitude(1e6, "million")
        : largest >= 5e3 ? new Magnitude(1e3, "thousand") : new Magnitude(1, "");
  }

  double scaled(double number) {
    return number / size;
  }

  String label(String what, String unit) {
    String inBrackets = (word + " " + unit).strip();
    return inBrackets.isEmpty() ? what : what + " (" + inBrackets + ")";
  }
}
