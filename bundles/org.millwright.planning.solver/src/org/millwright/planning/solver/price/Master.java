package org.millwright.planning.solver.price;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.millwright.optimise.solver.Budget;
import org.millwright.planning.solver.line.Line;
import org.millwright.planning.solver.line.Lots;

/**
 * The linear relaxation of Manne's model (1958), solved by generating columns.
 *
 * <p>The basis stays feasible from one call to the next: overtime is allowed at a price, and a plan
 * that goes against a decision stays in at a fine. Both rise until they are out. The bound is
 * Lagrangian, and so holds whatever rounding has done to the basis.
 */
final class Master {
  private static final double ROUNDING = 1e-10;
  private static final double GROWTH = 8;
  private static final int MOST_PASSES = 20_000;

  private final Line line;
  private final double spareHours;
  private final LotSizer sizer;
  private final Basis basis;
  private final Setup[][] decided;
  private final double[] prices;
  private final double highestPrice;
  private double firstFine;
  private double fine;
  private double overtimePrice;
  private double bound;
  private long pivots;

  /** Takes a share of the usual hours to add to each slot. */
  Master(Line line, double spareHours) {
    this.line = line;
    this.spareHours = spareHours;
    sizer = new LotSizer(line);
    basis = new Basis(line, this::cost);
    prices = new double[line.slots()];
    highestPrice = line.overtimePrice() * line.usualHours();
    decided = new Setup[line.items()][line.periods()];
    for (int lot = 0; lot < line.items() * line.periods(); lot++) {
      decide(lot / line.periods(), lot % line.periods(), Setup.FREE);
    }
    restart(
        item -> {
          sizer.solve(line.item(item), decided[item], prices);
          return sizer.plan(item, decided[item]);
        });
  }

  Line line() {
    return line;
  }

  void decide(int item, int period, Setup setup) {
    decided[item][period] = line.item(item).isFirm(period) ? Setup.SHUT : setup;
  }

  /** Decides every setup as some lots have it. */
  void follow(Lots lots) {
    for (int item = 0; item < line.items(); item++) {
      for (int period = 0; period < line.periods(); period++) {
        decide(item, period, Setup.of(lots.makes(item, period)));
      }
    }
  }

  /** Returns a bound on the plans that follow the decisions. It stops rising once it is enough. */
  double solve(double enough, Budget budget) {
    // Rounding builds up in the inverse.
    if (pivots > 20_000 + 200L * (line.slots() + line.items())) {
      restart(basis::key);
    }
    bound = Double.NEGATIVE_INFINITY;
    fine = firstFine;
    basis.reprice();
    for (int pass = 0; pass < MOST_PASSES && bound < enough && !budget.isSpent(); pass++) {
      if (!improve(enough, budget) && (bound >= enough || !raisePenalties())) {
        break;
      }
    }
    return bound;
  }

  /** Returns the plans of the last solution, with their weights. */
  Blend blend() {
    Blend blend = new Blend(line);
    basis.forEach(blend::add);
    return blend;
  }

  /** Returns the price of an hour in the last solution. */
  double hourPrice(int slot) {
    return prices[slot] / line.usualHours();
  }

  private void restart(IntFunction<Column> plans) {
    basis.restart(plans, this::hours);
    double cost = IntStream.range(0, line.items()).mapToDouble(item -> basis.key(item).cost).sum();
    double setups =
        IntStream.range(0, line.items()).mapToDouble(item -> line.item(item).setupCost()).sum();
    firstFine = Math.max(ROUNDING * line.ceiling(), Math.max(setups, 1e-4 * cost) / line.items());
    overtimePrice = firstFine;
    pivots = 0;
  }

  private double hours(int slot) {
    return line.hours(slot) / line.usualHours() + spareHours;
  }

  private double cost(Column column) {
    return column.isPlan()
        ? column.cost + fine * column.breaches(decided[column.item])
        : column.isOvertime() ? overtimePrice : 0;
  }

  /** Prices every product once, raises the bound, and tells whether any column came in. */
  private boolean improve(double enough, Budget budget) {
    double worth = 0;
    for (int slot = 0; slot < prices.length; slot++) {
      prices[slot] = Math.max(0, Math.min(highestPrice, basis.price(slot)));
      worth += prices[slot] * hours(slot);
    }
    List<Column> offers = new ArrayList<>();
    double total = 0;
    for (int item = 0; item < line.items(); item++) {
      double least = sizer.solve(line.item(item), decided[item], prices);
      total += least;
      if (least < basis.pricedCost(basis.key(item)) - ROUNDING * least) {
        offers.add(sizer.plan(item, decided[item]));
      }
    }
    bound = Math.max(bound, total - worth);
    long before = pivots;
    double rounding = ROUNDING * (total + firstFine) / line.items();
    for (int next = 0;
        next < offers.size() && bound < enough && (next % 64 < 63 || !budget.isSpent());
        next++) {
      pivots += basis.enter(offers.get(next), rounding) ? 1 : 0;
    }
    for (int slot = 0; slot < prices.length && bound < enough; slot++) {
      settle(slot, rounding);
    }
    return pivots > before;
  }

  /**
   * Lets in idle time where the price is negative, and overtime where it is above that of overtime.
   */
  private void settle(int slot, double rounding) {
    double price = basis.price(slot);
    if (price < -rounding || price > overtimePrice + rounding) {
      pivots +=
          basis.enter(price < 0 ? Column.idle(slot) : Column.overtime(slot), rounding) ? 1 : 0;
    }
  }

  private boolean raisePenalties() {
    double oldFine = fine;
    double oldPrice = overtimePrice;
    basis.forEach(
        (column, value) -> {
          if (value > Blend.DUST && column.isOvertime()) {
            overtimePrice = Math.min(highestPrice, GROWTH * oldPrice);
          } else if (value > Blend.DUST
              && column.isPlan()
              && column.breaches(decided[column.item]) > 0) {
            fine = Math.min(1e3 * highestPrice, GROWTH * oldFine);
          }
        });
    if (fine > oldFine || overtimePrice > oldPrice) {
      basis.reprice();
      return true;
    }
    return false;
  }

  boolean isFree(int item, int period) {
    return decided[item][period] == Setup.FREE;
  }
}
