package org.millwright.optimise;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How much is known about a study's answer. */
public enum Status {
  /** An answer is proved best, to a gap of 1e-6 relative or 1e-9 absolute. */
  OPTIMAL,
  /** An answer obeys every rule, but a better one may exist. */
  FEASIBLE,
  /** It is proved that no answer obeys every rule. */
  INFEASIBLE,
  /** No answer was found, and none is ruled out. */
  UNKNOWN;

  /** Returns the status of a series of runs, of which so many were planned. */
  public static Status ofSeries(List<Status> runs, int planned) {
    return Stream.of(OPTIMAL, INFEASIBLE)
        .filter(proved -> Collections.frequency(runs, proved) == planned)
        .findFirst()
        .orElse(runs.contains(OPTIMAL) || runs.contains(FEASIBLE) ? FEASIBLE : UNKNOWN);
  }

  /** Returns the word that results use. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
