package org.millwright.diagram;

import java.util.List;

/**
 * A way to look at the study that changes nothing in it, such as the period that is shown.
 *
 * @param label its name
 * @param options what can be chosen
 * @param chosen the option in force
 */
public record Choice(String label, List<String> options, String chosen) {
  /** Copies the options. */
  public Choice {
    options = List.copyOf(options);
  }
}
