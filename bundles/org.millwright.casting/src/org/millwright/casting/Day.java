package org.millwright.casting;

import java.time.LocalTime;
import java.util.Optional;
import java.util.OptionalInt;
import org.millwright.model.value.TimesOfDay;

/**
 * The time that is planned.
 *
 * @param horizon the last minute at which a heat can start casting and earn its profit, or {@link
 *     Heat#NO_LIMIT}
 * @param now the first minute at which a step with no pinned time can start
 * @param start the time of day of minute 0
 */
public record Day(int horizon, OptionalInt now, Optional<LocalTime> start) {
  /** Returns a minute for a sentence: as a time of day, if the day's start is known. */
  public String text(int minute) {
    return start.map(zero -> TimesOfDay.text(zero, minute)).orElse(Integer.toString(minute));
  }

  /** Returns some minutes so. */
  public String text(Interval minutes) {
    return text(minutes.start()) + " to " + text(minutes.end());
  }

  /** Tells whether a heat can be too late to earn its profit. */
  public boolean hasHorizon() {
    return horizon < Heat.NO_LIMIT;
  }
}
