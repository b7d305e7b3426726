package org.millwright.tables.internal.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * Finds the rows or the columns that add others up. A line is compared with the sum of the data
 * since the last total, and of all the data so far; and then again from the other end. Data adds up
 * by chance too, so the less a label says, the more the arithmetic has to.
 */
final class Totals {
  /** What a line is, if it is not plainly data. */
  enum Verdict {
    TOTAL,
    MAYBE_TOTAL
  }

  /**
   * A row or a column.
   *
   * @param numbers its numbers, with zero for any other cell
   * @param isComplete whether it could be read as data
   * @param isDescribed whether it has several words beside its label, as no total has
   */
  record Line(Label label, double[] numbers, boolean isComplete, boolean isDescribed) {}

  /** A total may have been pasted as it was shown. */
  private static final double ROUNDING = 1e-3;

  private static final int TELLING_DIGITS = 3;
  private static final int CONVINCING_DIGITS = 5;

  private final List<Line> lines;
  private final SortedMap<Integer, Verdict> verdicts = new TreeMap<>();

  private final boolean isSeries;

  private Totals(List<Line> lines, boolean isSeries) {
    this.lines = lines;
    this.isSeries = isSeries;
  }

  /**
   * Returns the verdicts by the index of the line.
   *
   * @param isSeries whether the lines are periods or the like, among which an odd name is telling
   */
  static SortedMap<Integer, Verdict> among(List<Line> lines, boolean isSeries) {
    Totals totals = new Totals(lines, isSeries);
    if (lines.size() > 1) {
      totals.walk(totals.data().toArray());
      int[] rest = totals.data().toArray();
      totals.walk(
          IntStream.range(0, rest.length).map(index -> rest[rest.length - 1 - index]).toArray());
    }
    return totals.verdicts;
  }

  private IntStream data() {
    return IntStream.range(0, lines.size()).filter(index -> verdicts.get(index) != Verdict.TOTAL);
  }

  private void walk(int[] order) {
    int width = lines.get(0).numbers().length;
    Sum group = new Sum(width);
    Sum all = new Sum(width);
    for (int step = 0; step < order.length; step++) {
      Line line = lines.get(order[step]);
      boolean isLast = step == order.length - 1;
      int index = order[step];
      for (Sum sum : group.count == all.count ? List.of(all) : List.of(group, all)) {
        judge(line, sum, isLast)
            .ifPresent(
                verdict ->
                    verdicts.merge(
                        index, verdict, BinaryOperator.minBy(Comparator.naturalOrder())));
      }
      if (verdicts.get(index) == Verdict.TOTAL) {
        group = new Sum(width);
      } else {
        group.add(line);
        all.add(line);
      }
    }
  }

  private Optional<Verdict> judge(Line line, Sum sum, boolean isLast) {
    Label label = line.label();
    if ((label.isKnown() && line.isComplete()) || sum.count == 0) {
      return Optional.empty();
    }
    Match match = sum.match(line);
    if (match.agreeing() == 0 && !label.saysTotal()) {
      return Optional.empty();
    }
    return judge(line, match, sum, isLast);
  }

  private Optional<Verdict> judge(Line line, Match match, Sum sum, boolean isLast) {
    Label label = line.label();
    if (sum.shapes().contains(label.shape()) && label.hasPattern()) {
      return Optional.of(Verdict.MAYBE_TOTAL)
          .filter(any -> isLast && match.isWhole() && match.digits() > CONVINCING_DIGITS);
    }
    if (label.hintsAtTotal()
        ? addsUpAsLabelled(line, match, isLast)
        : addsUpUnlabelled(line, match, sum, isLast)) {
      return Optional.of(Verdict.TOTAL);
    }
    boolean isSuspect = label.saysTotal() || match.isSuspect(isLast);
    return Optional.of(Verdict.MAYBE_TOTAL).filter(any -> isSuspect);
  }

  /** The other columns of a total may hold averages. */
  private static boolean addsUpAsLabelled(Line line, Match match, boolean isLast) {
    // Rows of data often repeat the numbers of the one before.
    if (line.isComplete() && line.isDescribed() && match.digits() == 0) {
      return false;
    }
    if (match.isWhole() || (line.label().saysTotal() && !line.isComplete())) {
      return true;
    }
    return match.digits() > 0
        && (match.agreeing() >= match.differing()
            || match.digits() >= TELLING_DIGITS
            || (isLast && line.label().isJustTotal()));
  }

  private boolean addsUpUnlabelled(Line line, Match match, Sum sum, boolean isLast) {
    boolean standsOut =
        sum.shapes().size() == 1
            && !sum.shapes().contains(Label.NO_PATTERN)
            && (isSeries || (isLast && match.agreeing() > 1 && !line.label().hasPattern()));
    return match.isWhole()
        && match.digits() > 0
        && (!line.isComplete()
            || standsOut
            || (isLast && match.agreeing() > 1 && match.digits() >= CONVINCING_DIGITS));
  }

  /**
   * How a line compares with a sum.
   *
   * @param digits the significant digits of the numbers that are sums of two or more
   */
  private record Match(int agreeing, int differing, int digits) {
    boolean isWhole() {
      return agreeing > 0 && differing == 0;
    }

    boolean isSuspect(boolean isAtEdge) {
      return isAtEdge && isWhole()
          ? digits > 1
          : (isAtEdge || isWhole()) && digits > TELLING_DIGITS;
    }
  }

  private static final class Sum {
    private final double[] sums;
    private final int[] addends;
    private final Set<String> shapes = new HashSet<>();
    private final List<Label> unshaped = new ArrayList<>();
    private int count;

    Sum(int width) {
      sums = new double[width];
      addends = new int[width];
    }

    void add(Line line) {
      for (int index = 0; index < sums.length; index++) {
        sums[index] += line.numbers()[index];
        addends[index] += line.numbers()[index] == 0 ? 0 : 1;
      }
      unshaped.add(line.label());
      count++;
    }

    /** Few lines add up to anything, so the shapes are worked out only when one does. */
    Set<String> shapes() {
      unshaped.forEach(label -> shapes.add(label.shape()));
      unshaped.clear();
      return shapes;
    }

    Match match(Line line) {
      int agreeing = 0;
      int differing = 0;
      int digits = 0;
      for (int index = 0; index < sums.length; index++) {
        double number = line.numbers()[index];
        if (number != 0 && Math.abs(number - sums[index]) <= ROUNDING * Math.abs(number)) {
          agreeing++;
          digits +=
              addends[index] > 1
                  ? Math.min(
                      TELLING_DIGITS + 1,
                      BigDecimal.valueOf(number).stripTrailingZeros().precision())
                  : 0;
        } else if (number != 0) {
          differing++;
        }
      }
      return new Match(agreeing, differing, digits);
    }
  }
}
