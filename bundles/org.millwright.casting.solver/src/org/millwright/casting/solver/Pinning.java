package org.millwright.casting.solver;

import java.util.OptionalInt;
import org.millwright.casting.Heat;
import org.millwright.casting.Schedule.Passage;

/** Turns where a heat went in one schedule into pins for the next search. */
final class Pinning {
  private Pinning() {}

  /** Returns the heat with every machine and time fixed as in a passage. */
  static Heat to(Passage passage, Heat heat) {
    return heat.withPins(
        passage.stays().stream()
            .map(
                stay ->
                    new Heat.Hold(
                        OptionalInt.of(stay.machine()),
                        OptionalInt.of(stay.start()),
                        OptionalInt.of(stay.end())))
            .toList());
  }
}
