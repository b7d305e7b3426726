package com.example.levy;

import java.util.List;
import org.millwright.model.core.Study;
import org.millwright.model.schema.Cells;
import org.millwright.optimise.kind.Customisation;
import org.millwright.optimise.rule.Rule;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.rule.PlanCost;
import org.millwright.planning.rule.PlanQuantity;
import org.millwright.planning.rule.PlanSum;

/** Charges for the carbon dioxide of all raw input. */
public final class CarbonLevy implements Customisation<PlanningProblem, ProductionPlan> {
  @Override
  public Class<PlanningProblem> problemType() {
    return PlanningProblem.class;
  }

  @Override
  public List<Rule<PlanningProblem, ProductionPlan>> rules(Study study, PlanningProblem problem) {
    double perKilogram = Cells.settings(study).number("co2_price").orElse(0) / 1000;
    List<Cells> products = Cells.rows(study, "products");
    PlanSum levy =
        PlanSum.of(
            problem,
            PlanQuantity.RAW_INPUT,
            (product, period) -> perKilogram * products.get(product).number("co2_kg").orElse(0));
    return perKilogram == 0 ? List.of() : List.of(new PlanCost("co2_levy", "CO₂ levy", levy));
  }
}
