package org.millwright.planning.solver.exact;

import java.util.HashMap;
import java.util.Map;
import org.millwright.planning.Setup;
import org.millwright.planning.solver.factory.Schedule;

/** Lays the changes that one thread has made to a schedule onto what another has made of it. */
final class Merging {
  private static final double ROUNDING = 1e-7;

  private Merging() {}

  /** The result may break rules, and is to be judged like any other schedule. */
  static Schedule of(Schedule from, Map<Integer, Schedule.Row> changed, Schedule onto) {
    Map<Integer, Schedule.Row> merged = new HashMap<>();
    changed.forEach(
        (part, row) -> {
          double[] lots = onto.row(part).lots().clone();
          Setup[] setups = onto.row(part).setups().clone();
          for (int period = 0; period < lots.length; period++) {
            double before = from.lot(part, period);
            if (row.setups()[period] != from.setup(part, period)
                || Math.abs(row.lots()[period] - before) > ROUNDING * before) {
              lots[period] = row.lots()[period];
              setups[period] = row.setups()[period];
            }
          }
          merged.put(part, new Schedule.Row(lots, setups));
        });
    return onto.with(merged);
  }
}
