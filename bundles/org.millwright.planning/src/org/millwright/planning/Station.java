package org.millwright.planning;

import java.util.List;

/** A stage of the line, with its hours in each period. */
public record Station(String name, List<Double> hours) {
  /** Copies the hours. */
  public Station {
    hours = List.copyOf(hours);
  }
}
