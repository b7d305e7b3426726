package org.millwright.cutoff.solver;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.millwright.cutoff.CutoffProblem;
import org.millwright.cutoff.Plant;
import org.millwright.cutoff.Policy;
import org.millwright.cutoff.Prices;
import org.millwright.cutoff.deposit.Deposit;
import org.millwright.cutoff.single.Tonne;
import org.millwright.optimise.solver.Search;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The solver {@code cutoff.lp}, a check on the other single cut-offs that knows no limiting or
 * balancing grade. It cuts the curve into slices, lets ojAlgo choose the share of each that is
 * milled, and slices again around the margin until no finer slice is left.
 */
public final class LpSolver extends CutoffSolver {
  private static final int HALVINGS = 5;
  private static final double DUST = 1e-9;

  static {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  @Override
  public void solve(CutoffProblem problem, Search<Policy> search) {
    Deposit deposit = problem.deposit();
    NavigableSet<Double> bounds = new TreeSet<>(List.of(deposit.lowest(), deposit.highest()));
    double low = deposit.lowest();
    double high = deposit.highest();
    int before = 0;
    while (bounds.size() > before
        && (before == 0 || !search.isSpent())
        && deposit.above(low).share() - deposit.above(high).share() > 1e3 * DUST) {
      before = bounds.size();
      slice(deposit, low, high, HALVINGS, bounds);
      double ore = milled(problem, List.copyOf(bounds));
      search.spend(1);
      double margin =
          bounds.stream()
              .filter(cutoff -> deposit.above(cutoff).share() <= ore + DUST)
              .findFirst()
              .orElse(deposit.highest());
      low = Objects.requireNonNullElse(bounds.lower(margin), margin);
      high = Objects.requireNonNullElse(bounds.higher(margin), margin);
    }
    // A policy cannot mill part of a step, so the nearest whole ones are compared.
    double timeCost = problem.prices().fixed() + problem.prices().opportunity();
    hold(
        problem,
        bounds.subSet(low, true, high, true).stream()
            .map(cutoff -> Tonne.at(problem, cutoff))
            .max(Comparator.comparingDouble(tonne -> tonne.margin() - timeCost * tonne.years()))
            .orElseThrow()
            .cutoff(),
        search);
  }

  private static void slice(
      Deposit deposit, double low, double high, int halvings, Set<Double> bounds) {
    OptionalDouble middle = deposit.between(low, high);
    if (halvings > 0 && middle.isPresent()) {
      bounds.add(middle.getAsDouble());
      slice(deposit, low, middle.getAsDouble(), halvings - 1, bounds);
      slice(deposit, middle.getAsDouble(), high, halvings - 1, bounds);
    }
  }

  /**
   * Returns the share of the rock that is best milled. Time is in units of that of the whole pit as
   * ore.
   */
  private static double milled(CutoffProblem problem, List<Double> bounds) {
    Plant plant = problem.plant();
    Prices prices = problem.prices();
    double unit = Tonne.at(problem, bounds.get(0)).years();
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Variable time =
        model
            .addVariable()
            .lower(1 / plant.mine() / unit)
            .weight(-(prices.fixed() + prices.opportunity()) * unit);
    Expression mill = model.addExpression().upper(0).set(time, -1);
    Expression market = model.addExpression().upper(0).set(time, -1);
    for (int index = 1; index < bounds.size(); index++) {
      Deposit.Ore wider = problem.deposit().above(bounds.get(index - 1));
      Deposit.Ore narrower = problem.deposit().above(bounds.get(index));
      double share = wider.share() - narrower.share();
      if (share > 0) {
        double product = plant.recovered() * (wider.content() - narrower.content()) / share;
        Variable ore =
            model
                .addVariable()
                .lower(0)
                .upper(share)
                .weight(prices.netPrice() * product - prices.processing());
        mill.set(ore, 1 / plant.mill() / unit);
        market.set(ore, product / plant.market() / unit);
      }
    }
    Optimisation.Result result = model.maximise();
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo ended as " + result.getState());
    }
    return IntStream.range(1, result.size()).mapToDouble(result::doubleValue).sum();
  }
}
