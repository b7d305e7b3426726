package com.example.charge;

import java.util.stream.IntStream;
import org.millwright.optimise.solver.Search;
import org.millwright.optimise.solver.Solver;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The solver {@code charge.lp}. */
public final class ChargeSolver implements Solver<Yard, Charge> {
  static {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  @Override
  public Class<Yard> problemType() {
    return Yard.class;
  }

  @Override
  public void solve(Yard yard, Search<Charge> search) {
    double margin = search.option("copper_margin").orElseThrow();
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Expression weight = model.addExpression().level(yard.tonnes());
    Expression copper = model.addExpression().upper((yard.maxCopper() - margin) * yard.tonnes());
    for (Yard.Scrap scrap : yard.scraps()) {
      Variable tonnes =
          model
              .addVariable()
              .lower(0)
              .upper(Math.min(scrap.stock(), yard.tonnes()))
              .weight(scrap.price());
      weight.set(tonnes, 1);
      copper.set(tonnes, scrap.copper());
    }
    Optimisation.Result result = model.minimise();
    search.spend(1);
    if (result.getState().isOptimal()) {
      search.propose(
          new Charge(
              IntStream.range(0, result.size())
                  .mapToObj(index -> Math.max(0, result.doubleValue(index)))
                  .toList()));
    }
    // With a margin, the programme is tighter than the study, and so proves nothing about it.
    if (margin == 0 && result.getState().isOptimal()) {
      search.bound(result.getValue());
    } else if (margin == 0 && result.getState() == Optimisation.State.INFEASIBLE) {
      search.infeasible("The scrap in stock has too much copper. Raise max_copper_percent.");
    }
  }
}
