package org.millwright.planning.internal.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.Product;
import org.millwright.planning.ProductionPlan;

/**
 * All that follows from a plan.
 *
 * @param entries by product and then by period
 * @param loads by stage and then by period
 */
public record Ledger(PlanningProblem problem, List<Entry> entries, List<Load> loads) {
  /** Chooses the raw input of a product in a period, knowing the stock before it. */
  private interface Rule {
    double rawInput(int product, int period, double stock, double dust);
  }

  /** Follows a plan. */
  public static Ledger of(PlanningProblem problem, ProductionPlan plan) {
    return follow(
        problem, (product, period, stock, dust) -> plan.rawInput().get(product).get(period));
  }

  /**
   * Follows the practice of making each period's demand in that period, whatever hours it takes.
   */
  public static Ledger chasingDemand(PlanningProblem problem) {
    return follow(
        problem,
        (index, period, stock, dust) -> {
          Product product = problem.products().get(index);
          double lack = product.safetyStock() + product.demand().get(period) - stock;
          return lack <= dust
              ? 0
              : lack / Flow.output(Flow.along(product.routes().get(period), 1), 1);
        });
  }

  /** Returns the plan that it follows. */
  public ProductionPlan plan() {
    int periods = problem.periods().size();
    return ProductionPlan.of(
        IntStream.range(0, problem.products().size())
            .mapToObj(
                product ->
                    entries.subList(product * periods, (product + 1) * periods).stream()
                        .mapToDouble(Entry::rawInput)
                        .toArray())
            .toArray(double[][]::new));
  }

  /** Returns the objective. */
  public double cost() {
    return Arrays.stream(Cost.values()).mapToDouble(term -> term.of(this)).sum();
  }

  private static Ledger follow(PlanningProblem problem, Rule rule) {
    List<Entry> entries = new ArrayList<>();
    for (int index = 0; index < problem.products().size(); index++) {
      Product product = problem.products().get(index);
      double stock = product.openingStock();
      double dust = Entry.dust(product);
      for (int period = 0; period < problem.periods().size(); period++) {
        Entry entry =
            Entry.of(product, period, rule.rawInput(index, period, stock, dust), stock, dust);
        entries.add(entry);
        stock = entry.stock();
      }
    }
    return new Ledger(problem, entries, loads(problem, entries));
  }

  private static List<Load> loads(PlanningProblem problem, List<Entry> entries) {
    int periods = problem.periods().size();
    double[] run = new double[problem.stages().size() * periods];
    double[] setup = new double[run.length];
    for (Entry entry : entries) {
      for (Flow flow : entry.flows()) {
        int cell = flow.operation().stage() * periods + entry.period();
        run[cell] += flow.hours();
        setup[cell] += entry.isMade() ? flow.operation().setupHours() : 0;
      }
    }
    return IntStream.range(0, run.length)
        .mapToObj(
            cell ->
                new Load(
                    cell / periods,
                    cell % periods,
                    problem.stages().get(cell / periods).hours().get(cell % periods),
                    run[cell],
                    setup[cell]))
        .toList();
  }
}
