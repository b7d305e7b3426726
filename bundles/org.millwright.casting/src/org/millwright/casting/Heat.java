package org.millwright.casting;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * One ladle of steel. It has its own times and limits, whichever table they came from.
 *
 * @param name its name in the study
 * @param caster the machine that pours it, or {@link #ANY_CASTER}
 * @param product what it becomes
 * @param route its steps in order; the first melts and the last casts
 * @param longestInLadle the most minutes from the end of melting to casting
 * @param pins what is fixed of each step
 * @param order its place in the order book
 */
public record Heat(
    String name,
    int caster,
    Product product,
    List<Operation> route,
    int longestInLadle,
    List<Hold> pins,
    Order order) {
  /** Leaves the caster of the heat's sequence to the solver. */
  public static final int ANY_CASTER = -1;

  /** Stands for a limit that is not set. It is longer than any plan, and safe to add up. */
  public static final int NO_LIMIT = 10_000_000;

  private static final List<String> STANDARD_STAGES =
      Stream.of(Step.values()).map(Step::name).toList();

  /** What a heat becomes. Its family is empty if its grade has none. */
  public record Product(String grade, String size, String family) {
    /** Creates a product whose grade has no family. */
    public Product(String grade, String size) {
      this(grade, size, "");
    }

    /** Tells whether two products may share a cast. */
    public boolean mixesWith(Product other) {
      return size.equals(other.size)
          && family.equals(other.family)
          && (!family.isEmpty() || grade.equals(other.grade));
    }
  }

  /**
   * What the order book says of a heat.
   *
   * @param sequence its sequence; heats with an empty one form a sequence for each caster
   * @param due when its casting should end
   */
  public record Order(String sequence, OptionalInt due) {
    /** It says nothing. */
    public static final Order NONE = new Order("", OptionalInt.empty());
  }

  /**
   * The usual time of each standard step, and how far refining can be rushed and casting slowed.
   */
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

  /** The longest times of the standard route, each with any transfer that it includes. */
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

    /** Returns the minutes that a step with a fixed time takes up in any schedule. */
    public Optional<Interval> held(int shortest) {
      if (!fixesTime()) {
        return Optional.empty();
      }
      int from = start.orElseGet(() -> end.orElseThrow() - shortest);
      return Optional.of(new Interval(from, end.orElse(from + shortest)));
    }
  }

  /** Copies the lists. */
  public Heat {
    route = List.copyOf(route);
    pins = List.copyOf(pins);
  }

  /** Creates a heat of the standard route, with its pins in the order of {@link Step}. */
  public Heat(
      String name,
      int caster,
      Product product,
      Durations durations,
      Limits limits,
      List<Hold> pins) {
    this(
        name,
        caster,
        product,
        standardRoute(durations, limits),
        limits.inLadle(),
        pins,
        Order.NONE);
  }

  /** Returns the index of its last step. */
  public int castStep() {
    return route.size() - 1;
  }

  /** Tells whether its stages are EAF, LF and CCM. */
  public boolean hasStandardRoute() {
    return route.stream().map(Operation::stage).toList().equals(STANDARD_STAGES);
  }

  /** Tells whether any of its times is pinned. */
  public boolean hasPinnedTime() {
    return pins.stream().anyMatch(Hold::fixesTime);
  }

  /**
   * Returns the quickest times of its first, its second and its last step. With only two steps,
   * refining takes none.
   */
  public Durations durations() {
    Operation.Times refining = refining();
    Operation.Times casting = route.get(castStep()).quickest();
    return new Durations(
        route.get(0).quickest().usual(),
        refining.usual(),
        refining.shortest(),
        casting.usual(),
        casting.longest());
  }

  /** Returns the limits of its second and its last step. */
  public Limits limits() {
    return new Limits(
        route.get(1).longestBefore(),
        refining().longest(),
        route.get(castStep()).longestBefore(),
        longestInLadle);
  }

  /** Returns what is fixed of its first, its second or its last step. */
  public Hold pin(Step step) {
    return step == Step.LF && castStep() == 1
        ? Hold.NONE
        : pins.get(step == Step.CCM ? castStep() : step.ordinal());
  }

  /** Returns the minutes that a step with a fixed time takes up in any schedule. */
  public Optional<Interval> held(Step step) {
    return pin(step).held(durations().shortest(step));
  }

  /** Returns the same heat with other pins, one for each step. */
  public Heat withPins(List<Hold> others) {
    return new Heat(name, caster, product, route, longestInLadle, others, order);
  }

  /** Returns the same heat with nothing pinned. */
  public Heat unpinned() {
    return withPins(Collections.nCopies(route.size(), Hold.NONE));
  }

  /** Returns the same heat with other times or limits for as many steps. */
  public Heat withRoute(List<Operation> other, int inLadle) {
    return new Heat(name, caster, product, other, inLadle, pins, order);
  }

  private Operation.Times refining() {
    return castStep() > 1 ? route.get(1).quickest() : new Operation.Times(0, 0, 0);
  }

  private static List<Operation> standardRoute(Durations times, Limits limits) {
    return List.of(
        new Operation(
            Step.EAF, new Operation.Times(times.melting(), times.melting(), NO_LIMIT), NO_LIMIT),
        new Operation(
            Step.LF,
            new Operation.Times(times.rushedRefining(), times.refining(), limits.inLf()),
            limits.beforeLf()),
        new Operation(
            Step.CCM,
            new Operation.Times(times.casting(), times.casting(), times.slowedCasting()),
            limits.beforeCaster()));
  }
}
