package org.millwright.report;

import java.time.LocalTime;
import java.util.Map;
import java.util.Optional;

/**
 * How people are shown the values of a field, where that differs from what scripts get.
 *
 * @param role what the values are
 * @param zero for minutes, the time of day that they count from, if they are to be shown as such
 * @param labels what to show in place of some texts, such as ids
 */
public record Wording(Role role, Optional<LocalTime> zero, Map<String, String> labels) {
  /** The values are shown as they are. */
  public static final Wording PLAIN = new Wording(Role.PLAIN, Optional.empty(), Map.of());

  /** What the values of a field are. */
  public enum Role {
    PLAIN,
    /** Amounts in the study's currency. */
    MONEY,
    /** Differences, which always have their sign. */
    CHANGE,
    /** Numbers of different things, each shown to its own digits. */
    MIXED,
    /** What only scripts need, as people read it in another field. */
    FOR_SCRIPTS,
    /** It is in exports alone, and not even in JSON. */
    FOR_EXPORTS,
    /** Yes or no, which JSON gives as true or false. */
    FLAG;

    /** Tells whether people are shown it. */
    public boolean isShown() {
      return this != FOR_SCRIPTS && this != FOR_EXPORTS;
    }
  }

  /** Copies the labels. */
  public Wording {
    labels = Map.copyOf(labels);
  }
}
