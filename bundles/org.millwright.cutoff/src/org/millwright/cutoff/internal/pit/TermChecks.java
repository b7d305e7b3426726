package org.millwright.cutoff.internal.pit;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.millwright.cutoff.model.CutoffPackage.Literals;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.cutoff.model.MetalType;
import org.millwright.cutoff.model.YearTerms;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Numbers;

/** The checks of a pit's prices, and of the terms that change from year to year. */
record TermChecks(CutoffStudy study, Problems problems) {
  /** The settings that the table years has a column for, of the same name. */
  private static final List<EAttribute> YEARLY =
      List.of(
          Literals.CUTOFF_STUDY__PRICE,
          Literals.CUTOFF_STUDY__MINING_COST,
          Literals.CUTOFF_STUDY__PROCESSING_COST,
          Literals.CUTOFF_STUDY__FIXED_COST,
          Literals.CUTOFF_STUDY__MINE_CAPACITY,
          Literals.CUTOFF_STUDY__MILL_CAPACITY);

  void run() {
    for (MetalType metal : study.getMetals()) {
      if (problems.isUsable(metal, Literals.METAL_TYPE__PRICE)) {
        checkPrice(metal, "price", metal.getPrice(), metal.getSellingCost());
      }
    }
    if (study.getMetals().isEmpty() && problems.isUsable(study, Literals.CUTOFF_STUDY__PRICE)) {
      checkPrice(study, "price", study.getPrice(), study.getSellingCost());
    }
    checkYears();
    study.getYears().stream().filter(row -> row.getYear() == 1).forEach(this::noteReplaced);
  }

  private void checkYears() {
    for (YearTerms row : study.getYears()) {
      if (row.getYear() > study.getHorizonYears()) {
        problems.warning(
            row,
            Literals.YEAR_TERMS__YEAR,
            "Year " + row.getYear() + " lies beyond horizon_years, so it is not used.",
            "Remove it, or move the horizon.");
      }
      if (row.isSetPrice() && !study.getMetals().isEmpty()) {
        problems.error(
            row,
            "price",
            "With a table of metals, a price must say which one it is for.",
            "Call the column price_" + study.getMetals().get(0).getName() + ".");
      } else if (row.isSetPrice()) {
        checkPrice(row, "price", row.getPrice(), study.getSellingCost());
      }
      study
          .getMetals()
          .forEach(
              metal ->
                  PitSnapshot.price(row, metal)
                      .ifPresent(
                          price ->
                              checkPrice(
                                  row, "price_" + metal.getName(), price, metal.getSellingCost())));
    }
  }

  private void checkPrice(Element owner, String column, double price, double sellingCost) {
    if (price <= sellingCost) {
      problems.error(
          owner,
          column,
          column
              + " is "
              + Numbers.exact(price)
              + ", which is not above the selling_cost of "
              + Numbers.exact(sellingCost)
              + ".",
          "Give both for one product_unit.");
    }
  }

  /**
   * Without this, a scenario that changes such a value would seem to show that it does not matter.
   */
  private void noteReplaced(YearTerms first) {
    for (EAttribute setting : YEARLY) {
      EStructuralFeature column = first.eClass().getEStructuralFeature(setting.getName());
      if (problems.isUsable(first, column)) {
        noteReplaced(study, setting, (Double) first.eGet(column));
      }
    }
    for (MetalType metal : study.getMetals()) {
      PitSnapshot.price(first, metal)
          .ifPresent(price -> noteReplaced(metal, Literals.METAL_TYPE__PRICE, price));
    }
  }

  private void noteReplaced(Element owner, EAttribute term, double inFirstYear) {
    if (problems.isUsable(owner, term) && !owner.eGet(term).equals(inFirstYear)) {
      problems.warning(
          owner,
          term,
          "The schedule does not use this value, since the table years replaces it with "
              + Numbers.exact(inFirstYear)
              + " from year 1 on.",
          "To change the schedule, change it in that table.");
    }
  }
}
