package org.millwright.planning.solver.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.millwright.planning.solver.factory.Scales;
import org.millwright.planning.solver.factory.Works;

/**
 * The prices at which a draft may break its rules. Each rises while its rule is broken and sinks
 * back while it is not, so that the search can cross plans that do not fit, but does not stay
 * there.
 */
final class Penalties {
  /** The least prices, as shares of what a unit and an hour are worth. */
  private static final double UNIT_SHARE = 0.3;

  private static final double HOUR_SHARE = 0.5;
  private static final double HIGHEST = 1e9;

  private final Works works;
  private final Scales scales;
  private final double[] ofUnit;
  private final double[] ofHour;
  private final List<Integer> brokenParts = new ArrayList<>();
  private final List<Integer> brokenSlots = new ArrayList<>();

  Penalties(Works works, Scales scales) {
    this.works = works;
    this.scales = scales;
    ofUnit = IntStream.range(0, works.parts()).mapToDouble(this::leastOfUnit).toArray();
    ofHour = IntStream.range(0, works.slots()).mapToDouble(this::leastOfHour).toArray();
  }

  double ofUnit(int part) {
    return ofUnit[part];
  }

  double ofHour(int slot) {
    return ofHour[slot];
  }

  List<Integer> brokenParts() {
    return brokenParts;
  }

  List<Integer> brokenSlots() {
    return brokenSlots;
  }

  boolean isAnyBroken() {
    return !brokenParts.isEmpty() || !brokenSlots.isEmpty();
  }

  /** Multiplies the price of each broken rule by one factor, and that of each other by another. */
  void adapt(Draft draft, double rise, double fall) {
    brokenParts.clear();
    brokenSlots.clear();
    for (int part = 0; part < ofUnit.length; part++) {
      boolean isBroken = draft.line(part).breach > 0;
      ofUnit[part] = within(ofUnit[part] * (isBroken ? rise : fall), leastOfUnit(part));
      if (isBroken) {
        brokenParts.add(part);
      }
    }
    for (int slot = 0; slot < ofHour.length; slot++) {
      boolean isBroken = works.slot(slot).excess(draft.load(slot)) > 0;
      ofHour[slot] = within(ofHour[slot] * (isBroken ? rise : fall), leastOfHour(slot));
      if (isBroken) {
        brokenSlots.add(slot);
      }
    }
  }

  private double leastOfUnit(int part) {
    return UNIT_SHARE * scales.worth(part);
  }

  private double leastOfHour(int slot) {
    return works.slot(slot).overtimeCost() + HOUR_SHARE * scales.hourPrice(slot / works.periods());
  }

  private static double within(double price, double least) {
    return Math.max(least, Math.min(HIGHEST * least, price));
  }
}
