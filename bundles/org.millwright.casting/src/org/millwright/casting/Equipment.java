package org.millwright.casting;

import java.util.List;

/**
 * A furnace or a caster.
 *
 * @param name its name in the study
 * @param step what it does
 * @param availableFrom the first minute at which it can take a heat
 * @param setup what it needs between any two heats
 * @param stops its maintenance, by start
 */
public record Equipment(
    String name, Step step, int availableFrom, int setup, List<Interval> stops) {
  /** Copies the stops. */
  public Equipment {
    stops = List.copyOf(stops);
  }
}
