package org.millwright.planning.solver.bound;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.millwright.optimise.solver.Budget;
import org.millwright.planning.solver.factory.LotLimits;
import org.millwright.planning.solver.factory.Part;
import org.millwright.planning.solver.factory.Scales;
import org.millwright.planning.solver.factory.Start;
import org.millwright.planning.solver.factory.Works;

/**
 * A lower bound from pricing all that ties the parts together.
 *
 * <p>Hours, the ranges of stock and the one carried setup of a stage get prices instead of limits.
 * So does the rule that a part may lack only what goes unserved above it. Each part is then left to
 * meet its {@link Echelons echelon need} alone, which {@link SinglePart} does exactly, and any
 * prices give a true bound. Prices climb where their rules are broken. Lot rules are left out.
 */
public final class LagrangianBound {
  private static final double FIRST_STEP = 0.1;
  private static final double LAST_STEP = 0.002;

  private final Works works;
  private final int periods;
  private final LotLimits limits;
  private final Echelons echelons;
  private final SinglePart single;
  private final Multipliers floors;
  private final Multipliers ceilings;
  private final Multipliers lacks;
  private final SlotPrices slots;

  /** By part and period, the price of a unit that stays in stock from then on. */
  private final double[][] keeping;

  private final double[][] lots;
  private final double[][] lack;
  private final double[][] unserved;

  public LagrangianBound(Works works, Scales scales, LotLimits limits) {
    this.works = works;
    this.limits = limits;
    periods = works.periods();
    echelons = new Echelons(works);
    single = new SinglePart(periods);
    int cells = works.parts() * periods;
    IntToDoubleFunction perPeriod =
        cell -> works.part(cell / periods).holding() + 0.002 * scales.worth(cell / periods);
    floors =
        new Multipliers(
            cells,
            cell ->
                works.part(cell / periods).parents().isEmpty()
                        && !works.part(cell / periods).waits()
                        && !works.part(cell / periods).loses()
                    ? 0
                    : perPeriod.applyAsDouble(cell));
    ceilings =
        new Multipliers(
            cells,
            cell ->
                works.part(cell / periods).maxStock() < Double.POSITIVE_INFINITY
                    ? perPeriod.applyAsDouble(cell)
                    : 0);
    lacks =
        new Multipliers(
            cells,
            cell ->
                echelons.mayLack(cell / periods, cell % periods)
                    ? perPeriod.applyAsDouble(cell)
                        + (cell % periods == periods - 1 ? 0.6 * scales.worth(cell / periods) : 0)
                    : 0);
    lacks.startAtScale(2);
    slots = new SlotPrices(works, scales);
    keeping = new double[works.parts()][periods + 1];
    lots = new double[works.parts()][periods];
    lack = new double[works.parts()][periods];
    unserved = new double[works.parts()][periods];
  }

  /** Returns the best bound of some rounds. It is infinite if a need comes before any lot can. */
  public double climb(int rounds, Budget budget) {
    double best = 0;
    for (int round = 0; round < rounds && (round == 0 || !budget.isSpent()); round++) {
      double step =
          FIRST_STEP
              * Math.pow(LAST_STEP / FIRST_STEP, (double) round / rounds)
              * Math.min(1, (round + 1) / 20.0);
      double value = 0;
      for (int index = works.parts() - 1; index >= 0; index--) {
        value += priceStock(index) + leaveUnserved(index) + plan(index);
      }
      if (value == Double.POSITIVE_INFINITY) {
        return value;
      }
      IntStream.range(0, works.parts()).forEach(index -> climbPart(index, step));
      best = Math.max(best, value + slots.climb(step));
    }
    return best * (1 - 1e-9);
  }

  /** Fills in the prices of keeping a part, and returns what no decision changes of their cost. */
  private double priceStock(int index) {
    Part part = works.part(index);
    double value = 0;
    for (int period = periods - 1; period >= 0; period--) {
      int cell = index * periods + period;
      double price =
          part.holding()
              + ceilings.price(cell)
              - floors.price(cell)
              + slots.ofUnit(part.stockUses(period));
      keeping[index][period] = keeping[index][period + 1] + price;
      value +=
          keeping[index][period] * (part.received(period) - part.demand(period))
              + floors.price(cell) * part.safety()
              - (ceilings.price(cell) > 0 ? ceilings.price(cell) * part.maxStock() : 0);
    }
    return value + keeping[index][0] * part.opening();
  }

  /** Leaves demand unserved wherever that pays at these prices. */
  private double leaveUnserved(int index) {
    Part part = works.part(index);
    double value = 0;
    double asked = 0;
    double lost = 0;
    double lacking =
        IntStream.range(0, periods)
            .mapToDouble(period -> lacks.price(index * periods + period))
            .sum();
    for (int period = 0; period < periods && (part.waits() || part.loses()); period++) {
      double relief = lacks.price(index * periods + period);
      boolean isLast = period == periods - 1;
      asked += part.demand(period);
      if (part.waits()) {
        double price =
            part.backlogCost()
                + (isLast ? part.shortageCost() : 0)
                + keeping[index][period]
                - keeping[index][period + 1]
                - relief;
        unserved[index][period] = price < 0 && (part.loses() || !isLast) ? asked : 0;
        value += price * unserved[index][period];
      } else {
        double price = Math.min(0, part.shortageCost() + keeping[index][period] - lacking);
        lost += price < 0 ? part.demand(period) : 0;
        unserved[index][period] = lost;
        value += price * part.demand(period);
      }
      lacking -= relief;
    }
    return value;
  }

  /** Plans one part alone, and returns its cost at these prices. */
  private double plan(int index) {
    Part part = works.part(index);
    double[] need = echelons.need(index);
    Arrays.fill(single.fixed, Double.POSITIVE_INFINITY);
    double value = 0;
    for (int period = 0; period < periods; period++) {
      value += priceLot(index, period);
      single.delay[period] = lacks.price(index * periods + period);
    }
    for (Part.Link link : part.components()) {
      for (int period = 0; period < periods; period++) {
        single.delay[Math.min(periods - 1, period + part.lead())] -=
            echelons.share(index, link.quantity()) * lacks.price(link.part() * periods + period);
      }
    }
    for (int period = 0; period < periods; period++) {
      boolean mayLack = echelons.mayLack(index, period);
      // At a price below 0, it pays to declare the whole need lacking.
      lack[index][period] = mayLack && single.delay[period] < 0 ? need[period + 1] : 0;
      value += lack[index][period] * single.delay[period];
      single.delay[period] = mayLack ? Math.max(0, single.delay[period]) : Double.POSITIVE_INFINITY;
    }
    value += single.solve(need);
    double arrived = 0;
    for (int period = 0; period < periods; period++) {
      arrived += single.output[period];
      lack[index][period] = Math.max(lack[index][period], need[period + 1] - arrived);
      int start = period - part.lead();
      if (single.output[period] > 0) {
        lots[index][start] =
            unitPrice(index, start) < 0
                ? limits.most(index, start)
                : single.output[period] / part.start(start).yield();
      }
    }
    return value;
  }

  /**
   * Hands a lot's prices to the recursion. Returns the cost of one that is made whatever that
   * finds.
   */
  private double priceLot(int index, int period) {
    Part part = works.part(index);
    Start start = part.start(period);
    double unit = unitPrice(index, period);
    double fixed = slots.ofLot(part, period);
    if (start.isFirm()) {
      lots[index][period] = start.firm();
      return start.firm() > 0 ? fixed + unit * start.firm() : 0;
    }
    // At a price below 0, a lot is as large as it can be.
    fixed += Math.min(0, unit) * limits.most(index, period);
    lots[index][period] = fixed < 0 ? limits.most(index, period) : 0;
    single.fixed[period + part.lead()] =
        limits.most(index, period) > 0 ? Math.max(0, fixed) : Double.POSITIVE_INFINITY;
    single.unit[period + part.lead()] = Math.max(0, unit) / start.yield();
    return Math.min(0, fixed);
  }

  private double unitPrice(int index, int period) {
    Part part = works.part(index);
    Start start = part.start(period);
    double price =
        start.unitCost() + start.yield() * keeping[index][Math.min(periods, period + part.lead())];
    for (Part.Link link : part.components()) {
      price -= link.quantity() * keeping[link.part()][period];
    }
    return price + slots.ofUnit(start.uses());
  }

  private void climbPart(int index, double step) {
    Part part = works.part(index);
    double position = part.opening();
    for (int period = 0; period < periods; period++) {
      int start = period - part.lead();
      position +=
          part.received(period)
              - part.demand(period)
              + (start < 0 ? 0 : lots[index][start] * part.start(start).yield());
      double allowed = unserved[index][period];
      for (Part.Link link : part.parents()) {
        position -= link.quantity() * lots[link.part()][period];
        allowed +=
            echelons.share(link.part(), link.quantity())
                * lack[link.part()][Math.min(periods - 1, period + works.part(link.part()).lead())];
      }
      double stock = position + unserved[index][period];
      int cell = index * periods + period;
      floors.climb(cell, part.safety() - stock, step);
      ceilings.climb(cell, Math.max(-Math.abs(stock) - 1, stock - part.maxStock()), step);
      lacks.climb(cell, lack[index][period] - allowed, step);
      slots.bookStock(part, period, stock);
      if (lots[index][period] > 0) {
        slots.bookLot(part, period, lots[index][period]);
      }
    }
  }
}
