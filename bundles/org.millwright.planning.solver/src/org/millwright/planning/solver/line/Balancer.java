package org.millwright.planning.solver.line;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.millwright.optimise.solver.Budget;

/**
 * Finds lots that fit by the method of multipliers. Each product in turn takes its cheapest lots,
 * given the hours that the others use. An hour costs a slot's price, and more the further it takes
 * the slot beyond its hours. After each sweep the prices follow the loads. Then they are held while
 * a rising fine clears the last overtime, and are let fall to use the hours that are left.
 *
 * <p>A lot covers whole periods, which costs little where each product is small beside the line.
 */
public final class Balancer {
  private static final int LOST = -1;
  private static final double STIFFENING = 10;
  private static final double FIRST_FINE = 0.02;
  private static final double FINE_GROWTH = 1.6;
  private static final double PRICE_DECAY = 0.85;
  private static final int MOST_REPAIRS = 150;
  private static final int LAST_SWEEPS = 25;

  private final Line line;
  private final Budget budget;
  private final double[][] output;

  /** By slot, the hours in use beyond those that it has; below 0 if some are idle. */
  private final double[] excess;

  private final double[] dust;
  private final double[] prices;
  private final double[] fines;

  /** By stage, the hours of a usual lot. */
  private final double[] lotHours;

  /** What it costs to set up or to keep a usual lot. */
  private final double lotCost;

  /** By stage, how fast the price of an hour rises with the excess. */
  private final double[] stiffness;

  /**
   * By period, what a setup and a unit cost at the price of the first hour, which is the lowest.
   */
  private final double[] leastSetup;

  private final double[] leastEach;
  private final double[] least;
  private final int[] source;

  private Balancer(Line line, Budget budget) {
    this.line = line;
    this.budget = budget;
    output = new double[line.items()][line.periods()];
    excess = IntStream.range(0, line.slots()).mapToDouble(slot -> -line.hours(slot)).toArray();
    prices = new double[line.slots()];
    fines = new double[line.slots()];
    stiffness = new double[line.stages()];
    leastSetup = new double[line.periods()];
    leastEach = new double[line.periods()];
    least = new double[line.periods() + 1];
    source = new int[line.periods()];
    lotHours = IntStream.range(0, line.stages()).mapToDouble(this::usualLotHours).toArray();
    dust =
        IntStream.range(0, line.slots())
            .mapToDouble(slot -> 1e-10 * Math.max(line.hours(slot), lotHours[slot % line.stages()]))
            .toArray();
    lotCost =
        IntStream.range(0, line.items())
            .mapToObj(line::item)
            .mapToDouble(
                item ->
                    item.setupCost()
                        + (item.holdingCost() + 1e-3 * item.unitCost(0))
                            * item.totalNeed()
                            / line.periods())
            .filter(cost -> cost > 0)
            .average()
            .orElse(1);
  }

  /**
   * Returns lots that fit, if it finds any. More sweeps give cheaper ones.
   *
   * @param pace how fast prices follow the loads: about 1 gives the cheapest lots, and 10 fits
   *     soonest
   */
  public static Lots lots(Line line, int sweeps, double pace, Budget budget) {
    Balancer balancer = new Balancer(line, budget);
    balancer.findPrices(sweeps, pace);
    if (balancer.clearOvertime()) {
      balancer.useIdleHours();
    }
    return new Lots(line, balancer.output);
  }

  private double usualLotHours(int stage) {
    double hours =
        IntStream.range(0, line.items())
            .mapToObj(line::item)
            .mapToDouble(
                item ->
                    item.setupHours(stage)
                        + (item.hours(stage) + item.stockHours(stage))
                            * item.totalNeed()
                            / line.periods())
            .average()
            .orElse(0);
    return hours > 0 ? hours : line.usualHours() / line.items();
  }

  private void findPrices(int sweeps, double pace) {
    for (int sweep = 0; sweep < sweeps && !budget.isSpent(); sweep++) {
      double scale = pace * Math.pow(STIFFENING, (double) sweep / sweeps) * lotCost / line.items();
      Arrays.setAll(stiffness, stage -> scale / (lotHours[stage] * lotHours[stage]));
      sweep();
      Arrays.setAll(prices, slot -> Math.max(0, priceNow(slot, slot % line.stages())));
    }
  }

  private boolean clearOvertime() {
    Arrays.setAll(fines, slot -> FIRST_FINE * lotCost / lotHours[slot % line.stages()]);
    for (int repair = 0; repair < MOST_REPAIRS && !fits() && !budget.isSpent(); repair++) {
      sweep();
      for (int slot = 0; slot < fines.length; slot++) {
        if (isOver(slot, excess[slot])) {
          fines[slot] *= FINE_GROWTH;
          prices[slot] += stiffness[slot % line.stages()] * lotHours[slot % line.stages()];
        }
      }
    }
    return fits();
  }

  private void useIdleHours() {
    Arrays.fill(fines, Double.POSITIVE_INFINITY);
    Arrays.fill(stiffness, 0);
    for (int sweep = 0; sweep < LAST_SWEEPS && !budget.isSpent(); sweep++) {
      Arrays.setAll(prices, slot -> PRICE_DECAY * prices[slot]);
      sweep();
    }
  }

  /**
   * Returns the price of a slot's next hour. It aims one lot below the slot's hours, as lots are
   * lumpy.
   */
  private double priceNow(int slot, int stage) {
    return prices[slot] + stiffness[stage] * (excess[slot] + lotHours[stage]);
  }

  private boolean fits() {
    return IntStream.range(0, excess.length).noneMatch(slot -> isOver(slot, excess[slot]));
  }

  private boolean isOver(int slot, double hours) {
    return hours > dust[slot];
  }

  private void sweep() {
    for (int index = 0; index < line.items(); index++) {
      Item item = line.item(index);
      book(item, output[index], -1);
      replan(item, output[index]);
      book(item, output[index], 1);
    }
  }

  private void book(Item item, double[] lots, int sign) {
    for (int period = 0; period < lots.length; period++) {
      for (int slot = line.slot(period, 0);
          lots[period] > 0 && slot < line.slot(period + 1, 0);
          slot++) {
        excess[slot] += sign * (item.setupHours(slot) + lots[period] * item.hours(slot));
      }
    }
    if (line.hasLimits()) {
      line.addStock(item, lots, sign, excess);
    }
  }

  /** Wagner and Whitin's recursion, which holds for any cost of a lot's hours. */
  private void replan(Item item, double[] lots) {
    double cheapest = Double.POSITIVE_INFINITY;

    for (int period = 0; period < lots.length; period++) {
      least[period + 1] =
          period == 0 && item.owed() > 0
              ? Double.POSITIVE_INFINITY
              : least[period]
                  + (item.demand(period) > 0 ? item.demand(period) * item.shortageCost() : 0);
      source[period] = LOST;
      priceFirstHours(item, period);
      cheapest = Math.min(cheapest, leastEach[period]);
      endLotWith(item, period, cheapest);
    }
    if (Double.isFinite(least[lots.length])) {
      Arrays.fill(lots, 0);
      int lot = LOST;
      for (int period = lots.length - 1; period >= 0; period--) {
        lot = lot != LOST && lot <= period ? lot : source[period];
        if (lot != LOST) {
          lots[lot] += item.demand(period);
        }
      }
      lots[0] += item.owed();
    }
  }

  private void priceFirstHours(Item item, int period) {
    leastSetup[period] = item.setupCost();
    leastEach[period] = item.unitCost(period);
    for (int stage = 0; stage < line.stages(); stage++) {
      int slot = line.slot(period, stage);
      double price = Math.max(0, priceNow(slot, stage));
      leastSetup[period] += price * item.setupHours(slot);
      leastEach[period] += price * item.hours(slot);
    }
  }

  /** Tries each lot that could cover the demand up to a period, the latest first. */
  private void endLotWith(Item item, int last, double cheapest) {
    double later = 0;
    double holding = 0;
    for (int lot = last; lot >= 0; lot--) {
      // No earlier lot can win once the last period's demand alone adds more to it than the best
      // way does.
      if (lot < last
          && least[last] + item.demand(last) * (cheapest + item.holdingCost() * (last - lot))
              >= least[last + 1]) {
        return;
      }
      holding +=
          later * item.holdingCost() + (line.hasLimits() ? chargeForStock(item, lot, later) : 0);
      later += item.demand(lot);
      double size = later + (lot == 0 ? item.owed() : 0);
      double before = least[lot] + holding;
      if (size > 0
          && !item.isFirm(lot)
          && before + leastSetup[lot] + size * leastEach[lot] < least[last + 1]) {
        double cost =
            before + item.setupCost() + size * item.unitCost(lot) + charge(item, lot, size);
        if (cost < least[last + 1]) {
          least[last + 1] = cost;
          source[last] = lot;
        }
      }
    }
  }

  private double charge(Item item, int period, double size) {
    double charge = 0;
    for (int stage = 0; stage < line.stages(); stage++) {
      int slot = line.slot(period, stage);
      charge += charge(slot, stage, item.setupHours(slot) + size * item.hours(slot));
    }
    return charge;
  }

  private double chargeForStock(Item item, int period, double stock) {
    double charge = 0;
    for (int stage = line.ownStages(); stage < line.stages(); stage++) {
      int slot = line.slot(period, stage);
      charge += charge(slot, stage, stock * item.stockHours(slot));
    }
    return charge;
  }

  private double charge(int slot, int stage, double hours) {
    double before = priceNow(slot, stage);
    double after = before + stiffness[stage] * hours;
    double charge =
        after <= 0
            ? 0
            : before >= 0 ? hours * (before + after) / 2 : after * after / (2 * stiffness[stage]);
    return hours > 0 && isOver(slot, excess[slot] + hours)
        ? charge + fines[slot] * Math.min(hours, excess[slot] + hours)
        : charge;
  }
}
