package org.millwright.tables.internal.read;

import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;

/** A cell was read in the likelier of two ways. The reader of the table adds the place. */
record Doubt(String message, String remedy) {
  void report(Place place, Problems problems) {
    problems.warning(place, message, remedy);
  }
}
