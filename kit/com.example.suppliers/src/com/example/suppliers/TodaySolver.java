package com.example.suppliers;

import org.millwright.glaze.GlazeProblem;
import org.millwright.glaze.Ingredient;
import org.millwright.glaze.Recipe;
import org.millwright.optimise.solver.Search;
import org.millwright.optimise.solver.Solver;

/** The solver {@code glaze.today}: the recipe in use, as a run to compare others with. */
public final class TodaySolver implements Solver<GlazeProblem, Recipe> {
  @Override
  public Class<GlazeProblem> problemType() {
    return GlazeProblem.class;
  }

  @Override
  public void solve(GlazeProblem problem, Search<Recipe> search) {
    Recipe today = new Recipe(problem.materials().stream().map(Ingredient::currentShare).toList());
    search.spend(1);
    if (today.total() == 0 || !search.attempt(today.scaledTo100())) {
      search.note("The study has no recipe in use that is within its limits.");
    }
  }
}
