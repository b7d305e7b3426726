package org.millwright.glaze.solver;

import java.util.Arrays;
import java.util.function.Predicate;
import org.millwright.glaze.GlazeProblem;
import org.millwright.glaze.Recipe;
import org.millwright.glaze.model.GlazeObjective;
import org.millwright.glaze.solver.blend.Minimiser;
import org.millwright.glaze.solver.blend.Region;
import org.millwright.optimise.solver.Budget;
import org.millwright.optimise.solver.Search;
import org.millwright.optimise.solver.Solver;
import org.millwright.report.ReportBuilder;

/** {@code glaze.exact}: the best recipe, and the cheapest among equals, with a proof. */
public final class ExactSolver implements Solver<GlazeProblem, Recipe> {
  @Override
  public Class<GlazeProblem> problemType() {
    return GlazeProblem.class;
  }

  @Override
  public void solve(GlazeProblem problem, Search<Recipe> search) {
    Formulation formulation = new Formulation(problem);
    Region region = formulation.region(problem.limits());
    Predicate<double[]> accepts = shares -> search.attempt(Recipe.of(shares));
    Minimiser closest = new Minimiser(formulation.goal(), region, search, accepts).downTo(0);
    double bound = closest.run(search);
    if (bound == Double.POSITIVE_INFINITY) {
      search.infeasible(new Conflict(formulation, search).explain());
      return;
    }
    double[] prices = formulation.prices();
    if (closest.best().isPresent()
        && problem.objective() != GlazeObjective.COST
        && Arrays.stream(prices).anyMatch(price -> price > 0)) {
      new Thrift(formulation, closest.best().get())
          .search(prices, region, search, accepts)
          .run(search);
    }
    // The bound comes last, since a proved answer ends the search.
    search.bound(bound / formulation.goalPerObjective());
  }

  @Override
  public void analyse(GlazeProblem problem, Recipe best, Budget budget, ReportBuilder report) {
    if (problem.isPriced()) {
      new EntryPrices(new Formulation(problem), best, budget).addTo(report);
    }
  }
}
