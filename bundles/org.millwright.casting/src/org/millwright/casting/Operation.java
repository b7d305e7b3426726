package org.millwright.casting;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One step of a heat's route.
 *
 * @param stage the name of the stage whose machines can do it
 * @param times its stay in any of them that has no time of its own
 * @param byMachine its stay in the machines that have one
 * @param longestBefore the most minutes from the step before, with the transfer
 */
public record Operation(
    String stage, Optional<Times> times, Map<Integer, Times> byMachine, int longestBefore) {
  /** The minutes of a stay. What is short of the usual ones is rush. */
  public record Times(int shortest, int usual, int longest) {}

  /** Copies the map. */
  public Operation {
    byMachine = Map.copyOf(byMachine);
  }

  /** Creates a step that takes as long in every machine of a standard stage. */
  public Operation(Step step, Times times, int longestBefore) {
    this(step.name(), Optional.of(times), Map.of(), longestBefore);
  }

  /** Returns its stay in a machine of its stage. With none, the heat cannot use that machine. */
  public Optional<Times> in(int machine) {
    return Optional.ofNullable(byMachine.get(machine)).or(this::times);
  }

  /** Returns the stay that has the least usual time of all its machines. */
  public Times quickest() {
    return Stream.concat(times.stream(), byMachine.values().stream())
        .min(
            Comparator.comparingInt(Times::usual)
                .thenComparingInt(Times::shortest)
                .thenComparingInt(Times::longest))
        .orElseThrow();
  }

  /** Returns the same step with another limit before it. */
  public Operation withLongestBefore(int minutes) {
    return new Operation(stage, times, byMachine, minutes);
  }
}
