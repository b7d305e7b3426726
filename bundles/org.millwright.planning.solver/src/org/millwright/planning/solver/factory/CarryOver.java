package org.millwright.planning.solver.factory;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.millwright.planning.Setup;

/** Marks setups as carried in a schedule that has none, by a greedy rule. */
public final class CarryOver {
  private CarryOver() {}

  /**
   * In each period the dearest setups go first. A part that was carried into the period before is
   * passed over, since that would need its stages to itself.
   */
  public static Schedule mark(Schedule schedule) {
    Works works = schedule.works();
    if (!works.carriesSetups()) {
      return schedule;
    }
    List<Integer> dearestFirst =
        IntStream.range(0, works.parts())
            .boxed()
            .sorted(Comparator.comparingDouble(part -> -works.part(part).setupCost()))
            .toList();
    Map<Integer, Schedule.Row> rows = new HashMap<>();
    dearestFirst.forEach(part -> rows.put(part, Schedule.Row.of(schedule.row(part).lots())));
    for (int period = 1; period < works.periods(); period++) {
      Set<Integer> taken = new HashSet<>();
      for (int part : dearestFirst) {
        Setup[] setups = rows.get(part).setups();
        List<Integer> stages = works.part(part).start(period).stages();
        if (setups[period] == Setup.NEW
            && setups[period - 1] == Setup.NEW
            && works.part(part).canCarryInto(period)
            && Collections.disjoint(taken, stages)) {
          setups[period] = Setup.CARRIED;
          taken.addAll(stages);
        }
      }
    }
    return schedule.with(rows);
  }
}
