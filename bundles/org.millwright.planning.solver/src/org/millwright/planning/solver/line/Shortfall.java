package org.millwright.planning.solver.line;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.millwright.model.value.Numbers;

/** Finds a stage that cannot have done, by some period, the least that is asked of it by then. */
public final class Shortfall {
  private static final double ROUNDING = 1e-7;

  private Shortfall() {}

  /** Explains the earliest such lack, which proves that there is no plan. */
  public static Optional<String> of(Line line) {
    return IntStream.range(0, line.items())
        .mapToObj(line::item)
        .flatMap(item -> ofFirmLots(line, item).stream())
        .findFirst()
        .or(() -> ofHours(line));
  }

  /** Until its first free period, a product has only what its firm lots give. */
  private static Optional<String> ofFirmLots(Line line, Item item) {
    for (int period = 0; period < line.periods() && item.isFirm(period); period++) {
      double due = due(item, period);
      if (due > 0) {
        return Optional.of(
            item.name()
                + " lacks "
                + roundedUp(due)
                + " units in "
                + line.periodName(line.slot(period, 0))
                + ", and the table firm fixes all its lots until then. Raise or free one of them.");
      }
    }
    return Optional.empty();
  }

  private static double due(Item item, int period) {
    return (period == 0 ? item.owed() : 0)
        + (Double.isFinite(item.shortageCost()) ? 0 : item.demand(period));
  }

  private static Optional<String> ofHours(Line line) {
    double[] run = new double[line.slots()];
    double[] setup = new double[line.slots()];
    for (int item = 0; item < line.items(); item++) {
      for (int stage = 0; stage < line.stages(); stage++) {
        addLeast(line, line.item(item), stage, run, setup);
      }
    }
    double[] had = new double[line.stages()];
    for (int slot = 0; slot < line.slots(); slot++) {
      if (line.hours(slot) < 0 && !line.isLimit(slot)) {
        return Optional.of(
            "The lots of the table firm need "
                + roundedUp(-line.hours(slot))
                + " h more at "
                + line.stageName(slot)
                + " in "
                + line.periodName(slot)
                + " than it has. Lower them, or raise its hours in the table capacity.");
      }
      if (line.hours(slot) < 0) {
        return Optional.of(
            "The limit "
                + line.stageName(slot)
                + " is too low by "
                + roundedUp(line.inOwnUnit(slot, -line.hours(slot)))
                + " in "
                + line.periodName(slot)
                + ", even with just the opening and safety stocks"
                + (line.hasFirmLots() ? " and the firm lots" : "")
                + ". Raise it, or lower those.");
      }
      int stage = slot % line.stages();
      had[stage] += line.hours(slot);
      if (!line.isLimit(slot) && run[slot] + setup[slot] > had[stage] * (1 + ROUNDING)) {
        return Optional.of(
            line.stageName(slot)
                + " needs "
                + roundedUp(run[slot] + setup[slot])
                + " h by "
                + line.periodName(slot)
                + ", "
                + Numbers.brief(setup[slot])
                + " of them setup, and has "
                + Numbers.brief(had[stage])
                + (line.hasFirmLots() ? " beside the lots of the table firm" : "")
                + ". Raise its hours in the table capacity, lower the demand, or give a product a shortage_cost.");
      }
    }
    return Optional.empty();
  }

  /** Rounds hours so that someone who adds them has enough. */
  static String roundedUp(double hours) {
    return Numbers.exact(
        new BigDecimal(hours)
            .round(new MathContext(10))
            .round(new MathContext(5, RoundingMode.UP))
            .doubleValue());
  }

  /** Each unit is made at the quickest rate of any period up to its own, after a single setup. */
  private static void addLeast(Line line, Item item, int stage, double[] run, double[] setup) {
    double quickest = Double.POSITIVE_INFINITY;
    double shortestSetup = Double.POSITIVE_INFINITY;
    double hours = 0;
    boolean isMade = false;
    for (int period = 0; period < line.periods(); period++) {
      int slot = line.slot(period, stage);
      double due = due(item, period);
      quickest = Math.min(quickest, item.hours(slot));
      shortestSetup = isMade ? shortestSetup : Math.min(shortestSetup, item.setupHours(slot));
      isMade |= due > 0;
      hours += due * quickest;
      run[slot] += hours;
      setup[slot] += isMade ? shortestSetup : 0;
    }
  }
}
