package org.millwright.planning.solver;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.millwright.optimise.solver.Budget;
import org.millwright.planning.solver.line.Item;
import org.millwright.planning.solver.line.Line;
import org.millwright.planning.solver.line.Lots;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The model of Mokhtari and Shirani Bidabadi: a lot, a stock and a relaxed binary for each product
 * and period, tied by a big M. The flows between stages are fixed multiples of the lot, so they are
 * substituted. Quantities, hours and money are each scaled to about 1, as ojAlgo's tolerances are
 * absolute.
 */
final class PaperModel {
  static {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private static final double DUST = 1e-9;
  private static final long POLL_MILLIS = 10;

  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final Line line;
  private final double money;
  private final Variable[][] lots;
  private final Variable[][] setups;

  /** Takes the setups that are decided, by product and then period. */
  PaperModel(Line line, BitSet open, BitSet shut) {
    this.line = line;
    money = line.ceiling() / (1e3 * line.items() * line.periods());
    lots = new Variable[line.items()][line.periods()];
    setups = new Variable[line.items()][line.periods()];
    IntStream.range(0, line.items()).forEach(this::addProduct);
    IntStream.range(0, line.slots()).forEach(this::addHours);
    open.stream().forEach(lot -> setup(lot).level(1));
    shut.stream().forEach(lot -> setup(lot).level(0));
  }

  /** ojAlgo has no way to cancel, but it reads its time limit at every iteration. */
  Optimisation.State solve(Budget budget) {
    CompletableFuture<Optimisation.Result> solving =
        CompletableFuture.supplyAsync(
            model::minimise, task -> new Thread(task, Thread.currentThread().getName()).start());
    while (!solving.isDone() && !budget.isSpent()) {
      solving
          .thenApply(done -> true)
          .completeOnTimeout(false, POLL_MILLIS, TimeUnit.MILLISECONDS)
          .join();
    }
    model.options.time_abort = 0;
    return solving.join().getState();
  }

  /** Returns the lots of the solution, each with its whole setup. */
  Lots lots() {
    double[][] output = new double[line.items()][line.periods()];
    for (int item = 0; item < line.items(); item++) {
      for (int period = 0; period < line.periods(); period++) {
        double lot = value(lots[item][period]);
        output[item][period] = lot > DUST ? lot * unit(line.item(item)) : 0;
      }
    }
    return new Lots(line, output);
  }

  /** Finds the setup that is furthest from being made or not. */
  OptionalInt splitLot() {
    return IntStream.range(0, line.items() * line.periods())
        .filter(lot -> doubt(lot) > DUST)
        .reduce((one, other) -> doubt(other) > doubt(one) ? other : one);
  }

  private double doubt(int lot) {
    return Math.min(value(setup(lot)), 1 - value(setup(lot)));
  }

  private Variable setup(int lot) {
    return setups[lot / line.periods()][lot % line.periods()];
  }

  private static double value(Variable variable) {
    return variable.getValue().doubleValue();
  }

  private double unit(Item item) {
    return item.totalNeed() > 0 ? item.totalNeed() / line.periods() : 1;
  }

  private void addProduct(int index) {
    Item item = line.item(index);
    double unit = unit(item);
    double left = 0;
    Optional<Variable> stockAfter = Optional.empty();
    for (int period = line.periods() - 1; period >= 0; period--) {
      double due = (item.demand(period) + (period == 0 ? item.owed() : 0)) / unit;
      left += due;
      Variable lot = model.addVariable().lower(0).weight(item.unitCost(period) * unit / money);
      Variable setup =
          model
              .addVariable()
              .lower(0)
              .upper(item.isFirm(period) ? 0 : 1)
              .weight(item.setupCost() / money);
      model.addExpression().upper(0).set(lot, 1).set(setup, -left);
      Expression balance = model.addExpression().level(due).set(lot, 1);
      stockAfter.ifPresent(stock -> balance.set(stock, -1));
      if (period > 0) {
        Variable stockBefore =
            model.addVariable().lower(0).weight(item.holdingCost() * unit / money);
        balance.set(stockBefore, 1);
        stockAfter = Optional.of(stockBefore);
      }
      if (Double.isFinite(item.shortageCost())) {
        balance.set(
            model
                .addVariable()
                .lower(0)
                .upper(item.demand(period) / unit)
                .weight(item.shortageCost() * unit / money),
            1);
      }
      lots[index][period] = lot;
      setups[index][period] = setup;
    }
  }

  private void addHours(int slot) {
    Expression hours = model.addExpression().upper(line.hours(slot) / line.usualHours());
    int period = slot / line.stages();
    for (int index = 0; index < line.items(); index++) {
      Item item = line.item(index);
      hours.set(lots[index][period], item.hours(slot) * unit(item) / line.usualHours());
      hours.set(setups[index][period], item.setupHours(slot) / line.usualHours());
    }
  }
}
