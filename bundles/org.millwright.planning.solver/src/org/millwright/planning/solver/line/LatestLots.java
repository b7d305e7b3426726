package org.millwright.planning.solver.line;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A first plan, in one pass: each period makes what fits, and leaves the rest to the one before.
 */
public final class LatestLots {
  private LatestLots() {}

  /** Returns the lots. What even the first period has no room for is lost, or else is overtime. */
  public static Lots of(Line line) {
    double[][] output = new double[line.items()][line.periods()];
    double[] pending = new double[line.items()];
    double[] free = IntStream.range(0, line.slots()).mapToDouble(line::hours).toArray();
    // What must not be lost goes first, and then what is dearest to keep.
    int[] order =
        IntStream.range(0, line.items())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(item -> -line.item(item).shortageCost())
                    .thenComparingDouble(item -> -line.item(item).holdingCost()))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int period = line.periods() - 1; period >= 0; period--) {
      for (int index : order) {
        Item item = line.item(index);
        pending[index] += item.demand(period) + (period == 0 ? item.owed() : 0);
        double least =
            period > 0 ? 0 : Double.isFinite(item.shortageCost()) ? item.owed() : pending[index];
        double made =
            item.isFirm(period)
                ? 0
                : Math.max(least, Math.min(pending[index], room(line, item, period, free)));
        for (int slot = line.slot(period, 0); made > 0 && slot < line.slot(period + 1, 0); slot++) {
          free[slot] -= item.setupHours(slot) + made * item.hours(slot);
        }
        output[index][period] = made;
        pending[index] -= made;
      }
    }
    return new Lots(line, output);
  }

  private static double room(Line line, Item item, int period, double[] free) {
    double room = Double.POSITIVE_INFINITY;
    for (int slot = line.slot(period, 0); slot < line.slot(period + 1, 0); slot++) {
      double left = free[slot] - item.setupHours(slot);
      if (item.hours(slot) > 0) {
        room = Math.min(room, left > 1e-9 * line.hours(slot) ? left / item.hours(slot) : 0);
      } else if (item.setupHours(slot) > 0 && left < 0) {
        return 0;
      }
    }
    return room;
  }
}
