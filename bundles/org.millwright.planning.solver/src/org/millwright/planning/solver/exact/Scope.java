package org.millwright.planning.solver.exact;

import java.util.Collections;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.planning.solver.factory.Works;

/** What a programme may change of a schedule. */
final class Scope {
  /** What may change of one part in one period. */
  enum Freedom {
    NOTHING,
    /** The size of a lot that has its setup. */
    QUANTITY,
    ALL
  }

  private final int periods;
  private final SortedMap<Integer, Freedom[]> freedoms = new TreeMap<>();
  private boolean movesMultiples;

  Scope(int periods) {
    this.periods = periods;
  }

  static Scope ofAll(Works works, Freedom freedom) {
    Scope scope = new Scope(works.periods());
    IntStream.range(0, works.parts())
        .forEach(part -> scope.widen(part, 0, works.periods(), freedom));
    return scope;
  }

  /** Gives a part at least some freedom from one period until before another. */
  void widen(int part, int from, int until, Freedom freedom) {
    Freedom[] own =
        freedoms.computeIfAbsent(
            part, absent -> Collections.nCopies(periods, Freedom.NOTHING).toArray(Freedom[]::new));
    for (int period = Math.max(0, from); period < Math.min(periods, until); period++) {
      own[period] = own[period].compareTo(freedom) < 0 ? freedom : own[period];
    }
  }

  /** Lets lots that come in multiples change their size under {@link Freedom#QUANTITY} too. */
  void moveMultiples() {
    movesMultiples = true;
  }

  boolean movesMultiples() {
    return movesMultiples;
  }

  Freedom of(int part, int period) {
    return freedoms.containsKey(part) ? freedoms.get(part)[period] : Freedom.NOTHING;
  }

  /** Returns the parts that have any freedom, from the top down. */
  Set<Integer> parts() {
    return freedoms.keySet();
  }

  /** Returns the same with all setups kept. */
  Scope quantitiesOnly() {
    Scope scope = new Scope(periods);
    freedoms.forEach(
        (part, own) ->
            scope.freedoms.put(
                part,
                Stream.of(own)
                    .map(each -> each == Freedom.ALL ? Freedom.QUANTITY : each)
                    .toArray(Freedom[]::new)));
    return scope;
  }
}
