package org.millwright.casting;

import java.util.List;

/**
 * A furnace, a refining station or a caster.
 *
 * @param name its name in the study
 * @param step the standard step that it is most like: melting, refining or casting
 * @param availableFrom the first minute at which it can take a heat
 * @param setup what it needs between any two heats, which for a caster is nothing
 * @param stops its maintenance, by start
 * @param stage the name of its stage
 */
public record Equipment(
    String name, Step step, int availableFrom, int setup, List<Interval> stops, String stage) {
  /** Copies the stops. */
  public Equipment {
    stops = List.copyOf(stops);
  }

  /** Creates a machine of a standard stage. */
  public Equipment(String name, Step step, int availableFrom, int setup, List<Interval> stops) {
    this(name, step, availableFrom, setup, stops, step.name());
  }

  Equipment withStops(List<Interval> other) {
    return new Equipment(name, step, availableFrom, setup, other, stage);
  }
}
