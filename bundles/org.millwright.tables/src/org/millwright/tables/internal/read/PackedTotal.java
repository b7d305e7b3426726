package org.millwright.tables.internal.read;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.millwright.model.value.PackedRows;

/** Finds a total with no label at the foot of a packed table. */
final class PackedTotal {
  /** Among fewer rows, one may be the sum of the others by chance. */
  private static final int FEWEST_ADDENDS = 10;

  private static final double ROUNDING = 1e-6;

  private PackedTotal() {}

  /** Removes the last row if any of its cells sums its column, and tells whether it did. */
  static boolean drop(List<PackedRows> runs, List<String> columns) {
    if (runs.isEmpty() || columns.stream().noneMatch(column -> endsInSum(runs, column))) {
      return false;
    }
    PackedRows last = runs.remove(runs.size() - 1);
    if (last.size() > 1) {
      runs.add(last.withoutLast());
    }
    return true;
  }

  private static boolean endsInSum(List<PackedRows> runs, String column) {
    PackedRows lastRun = runs.get(runs.size() - 1);
    double last = lastRun.column(column).applyAsDouble(lastRun.size() - 1);
    double most = 2 * last * (1 + ROUNDING);
    double sum = 0;
    int addends = 0;
    // Real data passes twice its last cell within a few rows.
    for (int run = 0; run < runs.size() && sum <= most; run++) {
      IntToDoubleFunction cells = runs.get(run).column(column);
      for (int row = 0; row < runs.get(run).size(); row++) {
        if (cells.applyAsDouble(row) > 0) {
          sum += cells.applyAsDouble(row);
          addends++;
        }
      }
    }
    return addends > FEWEST_ADDENDS && Math.abs(sum - 2 * last) <= ROUNDING * last;
  }
}
