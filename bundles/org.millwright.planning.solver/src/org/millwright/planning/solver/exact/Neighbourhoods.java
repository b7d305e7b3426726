package org.millwright.planning.solver.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.planning.solver.factory.Part;
import org.millwright.planning.solver.factory.Schedule;
import org.millwright.planning.solver.factory.Use;
import org.millwright.planning.solver.factory.Works;

/**
 * Draws the scopes that fix and optimise solves: the setups of some related parts in some periods,
 * and the quantities around them.
 *
 * <p>Parts are related if one goes into the other or they share a stage, since only then can a
 * change to one pay for a change to the other. A scope has about a given number of decisions, so it
 * holds either few parts for many periods or many parts for few.
 */
final class Neighbourhoods {
  /** In a factory with no more lots than this, all quantities are free. */
  private static final int SMALL = 1600;

  private static final int MARGIN = 3;

  private final Works works;
  private final SplittableRandom random;
  private final boolean isSmall;
  private final BitSet hasSetups = new BitSet();

  Neighbourhoods(Works works, SplittableRandom random, boolean hasStrongEngine) {
    isSmall = hasStrongEngine && works.parts() * works.periods() <= SMALL;
    this.works = works;
    this.random = random;
    IntStream.range(0, works.parts())
        .filter(index -> works.part(index).hasSetups() || works.part(index).rule().multiple() > 0)
        .forEach(hasSetups::set);
  }

  /** Counts the parts and periods that have a setup or a multiple to decide. */
  int decisions() {
    return hasSetups.cardinality() * works.periods();
  }

  /**
   * Returns a scope with about so many decisions. While the schedule does not fit, it starts there.
   */
  Scope draw(Schedule schedule, int size) {
    int periods = works.periods();
    int shortest = Math.min(periods, Math.max(2, size / Math.max(1, hasSetups.cardinality())));
    int length =
        random.nextInt(3) == 0
            ? shortest
            : random.nextInt(shortest, Math.max(shortest, Math.min(periods, size / 2)) + 1);
    int from =
        Math.max(0, Math.min(periods - length, random.nextInt(-length / 2, periods - length / 2)));
    int[] offenders = schedule.fits() ? new int[0] : schedule.offenders();
    int seed =
        offenders.length > 0
            ? offenders[random.nextInt(offenders.length)]
            : random.nextInt(works.parts());
    List<Integer> chosen = related(seed, Math.max(1, size / length));
    Scope scope = new Scope(periods);

    for (int index : chosen) {
      int shift = Math.min(from, works.part(index).lead());
      scope.widen(
          index, from - shift, from + length - (length < periods ? shift : 0), Scope.Freedom.ALL);
    }
    Set<Integer> around =
        new TreeSet<>(isSmall ? IntStream.range(0, works.parts()).boxed().toList() : chosen);
    chosen.forEach(index -> works.part(index).parents().forEach(link -> around.add(link.part())));
    chosen.forEach(index -> addBelow(index, around));
    around.forEach(
        index ->
            scope.widen(
                index,
                from - MARGIN - works.part(index).lead(),
                from + length + MARGIN,
                Scope.Freedom.QUANTITY));
    scope.moveMultiples();
    return scope;
  }

  /** Returns the quantities of some related parts in all periods. */
  Scope drawQuantities(int count) {
    Scope scope = new Scope(works.periods());
    Set<Integer> parts = new TreeSet<>(related(random.nextInt(works.parts()), count));
    List.copyOf(parts).forEach(index -> addBelow(index, parts));
    parts.forEach(index -> scope.widen(index, 0, works.periods(), Scope.Freedom.QUANTITY));
    return scope;
  }

  private void addBelow(int index, Set<Integer> parts) {
    Deque<Integer> next = new ArrayDeque<>(List.of(index));
    Set<Integer> seen = new HashSet<>();
    while (!next.isEmpty()) {
      works.part(next.pop()).components().stream()
          .map(Part.Link::part)
          .filter(seen::add)
          .forEach(next::push);
    }
    parts.addAll(seen);
  }

  /** Walks along the bills and the stages until it has met enough parts that have decisions. */
  private List<Integer> related(int seed, int count) {
    Set<Integer> met = new LinkedHashSet<>(List.of(seed));
    List<Integer> walked = new ArrayList<>(met);
    double byStage = random.nextDouble();
    int found = hasSetups.get(seed) ? 1 : 0;
    for (int stuck = 0; found < Math.min(count, hasSetups.cardinality()); stuck++) {
      Part part = works.part(walked.get(random.nextInt(walked.size())));
      List<Use> uses = part.start(random.nextInt(works.periods())).uses();
      List<Integer> near =
          random.nextDouble() < byStage && !uses.isEmpty()
              ? works.users(uses.get(random.nextInt(uses.size())).slot())
              : Stream.concat(part.parents().stream(), part.components().stream())
                  .map(Part.Link::part)
                  .toList();
      int next =
          near.isEmpty() || stuck > 4 * walked.size()
              ? random.nextInt(works.parts())
              : near.get(random.nextInt(near.size()));
      if (met.add(next)) {
        walked.add(next);
        found += hasSetups.get(next) ? 1 : 0;
        stuck = 0;
      }
    }
    return walked;
  }
}
