package org.millwright.planning.internal.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.millwright.model.value.Numbers;
import org.millwright.optimise.kind.Evaluation;
import org.millwright.optimise.kind.Evaluation.Check;
import org.millwright.optimise.kind.Evaluation.Term;
import org.millwright.planning.PlanningProblem;

/** Judges a production plan. */
public final class PlanningEvaluator {
  private static final double ROUNDING = 1e-7;

  private PlanningEvaluator() {}

  /** Checks the stock of each product and the hours of each stage, in each period. */
  public static Evaluation evaluate(Ledger ledger) {
    PlanningProblem problem = ledger.problem();
    List<Check> checks = new ArrayList<>();
    for (Entry entry : ledger.entries()) {
      String element = entry.product().name() + " in " + problem.periods().get(entry.period());
      if (!(entry.rawInput() >= 0)) {
        checks.add(Check.negative("raw_input", element, entry.rawInput()));
      }
      checks.add(stock(entry, element));
    }
    addFirmLots(ledger, checks);
    ledger.loads().forEach(load -> checks.add(hours(load, problem)));
    return new Evaluation(
        Arrays.stream(Cost.values())
            .map(term -> new Term(term.field().label(), term.of(ledger)))
            .toList(),
        checks);
  }

  private static void addFirmLots(Ledger ledger, List<Check> checks) {
    PlanningProblem problem = ledger.problem();
    for (int product = 0;
        product < problem.products().size() && !problem.firm().isEmpty();
        product++) {
      int first = product * problem.periods().size();
      problem
          .firm(problem.products().get(product))
          .forEach(
              (period, wanted) -> {
                Entry entry = ledger.entries().get(first + period);
                checks.add(
                    new Check(
                        "firm",
                        entry.product().name() + " in " + problem.periods().get(period),
                        Math.abs(entry.rawInput() - wanted) <= ROUNDING * wanted,
                        () ->
                            Numbers.brief(entry.rawInput())
                                + " units, fixed at "
                                + Numbers.brief(wanted)));
              });
    }
  }

  private static Check stock(Entry entry, String element) {
    double least = entry.product().safetyStock();
    return new Check(
        least > 0 ? "safety_stock" : "demand",
        element,
        entry.stock() >= least - ROUNDING * Math.max(1, least + entry.demand()),
        () -> Numbers.brief(entry.stock()) + " left in stock, at least " + Numbers.brief(least));
  }

  private static Check hours(Load load, PlanningProblem problem) {
    return new Check(
        "hours",
        problem.stages().get(load.stage()).name() + " in " + problem.periods().get(load.period()),
        load.idle() >= 0,
        () ->
            Numbers.brief(load.run() + load.setup())
                + " h with setups, at most "
                + Numbers.brief(load.hours()));
  }
}
