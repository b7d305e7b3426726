package org.millwright.casting;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One ladle of steel. It has its own durations and limits, whichever table they came from.
 *
 * @param name its name in the study
 * @param caster the machine that pours it
 * @param product what it becomes
 * @param durations how long each step takes
 * @param limits how long it may wait
 * @param pins what is fixed of each step, in the order of {@link Step}
 */
public record Heat(
    String name, int caster, Product product, Durations durations, Limits limits, List<Hold> pins) {
  /** What the heats of one cast share. */
  public record Product(String grade, String size) {}

  /** The usual time of each step, and how far refining can be rushed and casting slowed. */
  public record Durations(
      int melting, int refining, int rushedRefining, int casting, int slowedCasting) {
    /** Returns the least that a step can take. */
    public int shortest(Step step) {
      return switch (step) {
        case EAF -> melting;
        case LF -> rushedRefining;
        case CCM -> casting;
      };
    }
  }

  /** The longest times, each with any transfer that it includes. */
  public record Limits(int beforeLf, int inLf, int beforeCaster, int inLadle) {}

  /** What is fixed of one step. */
  public record Hold(OptionalInt machine, OptionalInt start, OptionalInt end) {
    /** Nothing is fixed. */
    public static final Hold NONE =
        new Hold(OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());

    /** Tells whether the step has a fixed time, and so may lie in the past. */
    public boolean fixesTime() {
      return start.isPresent() || end.isPresent();
    }
  }

  /** Copies the pins. */
  public Heat {
    pins = List.copyOf(pins);
  }

  /** Returns what is fixed of a step. */
  public Hold pin(Step step) {
    return pins.get(step.ordinal());
  }

  /** Returns the minutes that a step with a fixed time takes up in any schedule. */
  public Optional<Interval> held(Step step) {
    Hold hold = pin(step);
    if (!hold.fixesTime()) {
      return Optional.empty();
    }
    int shortest = durations.shortest(step);
    int start = hold.start().orElseGet(() -> hold.end().orElseThrow() - shortest);
    return Optional.of(new Interval(start, hold.end().orElse(start + shortest)));
  }
}
