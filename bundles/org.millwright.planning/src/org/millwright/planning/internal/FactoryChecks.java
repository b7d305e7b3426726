package org.millwright.planning.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Numbers;
import org.millwright.planning.model.BillLine;
import org.millwright.planning.model.PlanningPackage.Literals;
import org.millwright.planning.model.PlanningStudy;
import org.millwright.planning.model.ProductType;

/** The checks of a study's bills of material, lot rules and stock limits. */
record FactoryChecks(PlanningStudy study, Problems problems) {
  void run() {
    study.getProducts().forEach(this::checkStockLimit);
    Cycles.find(study.getComponents()).ifPresent(this::blame);
  }

  private void checkStockLimit(ProductType product) {
    if (problems.isUsable(product, Literals.PRODUCT_TYPE__MAX_STOCK)
        && product.getMaxStock() < product.getSafetyStock()) {
      problems.error(
          product,
          Literals.PRODUCT_TYPE__MAX_STOCK,
          "max_stock is "
              + Numbers.brief(product.getMaxStock())
              + ", which is below the safety_stock of "
              + Numbers.brief(product.getSafetyStock())
              + ".",
          "Raise it, or leave it empty for no limit.");
    }
  }

  private void blame(List<BillLine> cycle) {
    problems.error(
        cycle.get(cycle.size() - 1),
        Literals.BILL_LINE__COMPONENT,
        "The components form a cycle: "
            + cycle.get(0).getProduct().getName()
            + " needs "
            + cycle.stream()
                .map(line -> line.getComponent().getName())
                .collect(Collectors.joining(", which needs "))
            + ".",
        "Remove one of these rows, or swap its product and component.");
  }
}
