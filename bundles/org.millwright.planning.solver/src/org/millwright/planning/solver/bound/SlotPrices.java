package org.millwright.planning.solver.bound;

import java.util.Arrays;
import java.util.List;
import org.millwright.planning.Setup;
import org.millwright.planning.solver.factory.Part;
import org.millwright.planning.solver.factory.Scales;
import org.millwright.planning.solver.factory.Use;
import org.millwright.planning.solver.factory.Works;

/** The prices of hours and of carrying a setup, and the loads that they are to keep in check. */
final class SlotPrices {
  private final Works works;
  private final Multipliers hours;
  private final Multipliers carrying;
  private final double[] load;
  private final double[] carried;

  SlotPrices(Works works, Scales scales) {
    this.works = works;
    hours = new Multipliers(works.slots(), slot -> 0.3 * scales.hourPrice(slot / works.periods()));
    carrying =
        new Multipliers(works.slots(), slot -> works.carriesSetups() ? scales.decision() : 0);
    load = new double[works.slots()];
    carried = new double[works.slots()];
  }

  /** Returns the price of what one unit takes. */
  double ofUnit(List<Use> uses) {
    double price = 0;
    for (Use use : uses) {
      price += use.perUnit() * hours.price(use.slot());
    }
    return price;
  }

  /** Returns the price of having a lot at all, with the cheaper sort of setup. */
  double ofLot(Part part, int period) {
    double price =
        part.start(period).lotCost() + Math.min(ofNewSetup(part, period), ofCarrying(part, period));
    for (Use use : part.start(period).uses()) {
      price += use.perLot() * hours.price(use.slot());
    }
    return price;
  }

  void bookStock(Part part, int period, double stock) {
    part.stockUses(period).forEach(use -> load[use.slot()] += use.perUnit() * stock);
  }

  void bookLot(Part part, int period, double lot) {
    Setup setup = ofCarrying(part, period) < ofNewSetup(part, period) ? Setup.CARRIED : Setup.NEW;
    part.start(period).uses().forEach(use -> load[use.slot()] += use.of(lot, setup));
    if (setup == Setup.CARRIED) {
      part.start(period).stages().forEach(stage -> carried[stage * works.periods() + period]++);
    }
  }

  /** Returns what the slots earn at their prices. Those then climb, and the loads are cleared. */
  double climb(double step) {
    double value = 0;
    for (int index = 0; index < load.length; index++) {
      Works.Slot slot = works.slot(index);
      double overtime = hours.price(index) > slot.overtimeCost() ? slot.overtime() : 0;
      value +=
          overtime * slot.overtimeCost()
              - hours.price(index) * (slot.hours() + overtime)
              - carrying.price(index);
      hours.climb(index, load[index] - slot.hours() - overtime, step);
      carrying.climb(index, carried[index] - 1, step);
    }
    Arrays.fill(load, 0);
    Arrays.fill(carried, 0);
    return value;
  }

  private double ofNewSetup(Part part, int period) {
    double price = part.setupCost();
    for (Use use : part.start(period).uses()) {
      price += use.perSetup() * hours.price(use.slot());
    }
    return price;
  }

  private double ofCarrying(Part part, int period) {
    return works.carriesSetups() && part.canCarryInto(period)
        ? part.start(period).stages().stream()
            .mapToDouble(stage -> carrying.price(stage * works.periods() + period))
            .sum()
        : Double.POSITIVE_INFINITY;
  }
}
