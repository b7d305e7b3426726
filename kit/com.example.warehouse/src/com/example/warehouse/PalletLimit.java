package com.example.warehouse;

import java.util.List;
import java.util.OptionalDouble;
import org.millwright.model.core.Study;
import org.millwright.model.schema.Cells;
import org.millwright.optimise.kind.Customisation;
import org.millwright.optimise.rule.Rule;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.rule.PlanLimit;
import org.millwright.planning.rule.PlanQuantity;
import org.millwright.planning.rule.PlanSum;

/** Keeps the stock of all products together within the warehouse. */
public final class PalletLimit implements Customisation<PlanningProblem, ProductionPlan> {
  @Override
  public Class<PlanningProblem> problemType() {
    return PlanningProblem.class;
  }

  @Override
  public List<Rule<PlanningProblem, ProductionPlan>> rules(Study study, PlanningProblem problem) {
    OptionalDouble places = Cells.settings(study).number("pallet_places");
    List<Cells> products = Cells.rows(study, "products");
    PlanSum pallets =
        PlanSum.of(
            problem, PlanQuantity.STOCK, (product, period) -> pallets(products.get(product)));
    return places.isEmpty()
        ? List.of()
        : List.of(PlanLimit.of(problem, "pallet_places", pallets, places.getAsDouble()));
  }

  private static double pallets(Cells product) {
    return 1 / product.number("units_per_pallet").orElse(Double.POSITIVE_INFINITY);
  }
}
