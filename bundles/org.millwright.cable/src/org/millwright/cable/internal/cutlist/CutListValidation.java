package org.millwright.cable.internal.cutlist;

import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.millwright.cable.Nanometres;
import org.millwright.cable.cutlist.CutListProblem;
import org.millwright.cable.internal.CableValidation;
import org.millwright.cable.model.Cable;
import org.millwright.cable.model.CableObjective;
import org.millwright.cable.model.CablePackage.Literals;
import org.millwright.cable.model.CableStudy;
import org.millwright.model.problem.Problems;

/** The checks of a cut list's study that span several cells. */
record CutListValidation(CableStudy study, Problems problems) {
  private static final int MOST_CABLES = 5000;

  void run() {
    CableValidation shared = new CableValidation(study, problems);
    shared.checkDemand();
    if (study.getCables().size() > MOST_CABLES) {
      problems.error(
          study,
          Literals.CABLE_STUDY__CABLES,
          study.getCables().size()
              + " cables are beyond a cut list's limit of "
              + MOST_CABLES
              + ".",
          "Split the list by material or by week.");
    }
    if (study.isSetObjective() && study.getObjective() == CableObjective.WEIGHTED) {
      problems.error(
          study,
          Literals.CABLE_STUDY__OBJECTIVE,
          "The objective weighted needs each cable to have a casing of its own, which in a cut list it has not.",
          "Choose scrap or cost.");
    }
    boolean winds = CableValidation.WINDER.stream().anyMatch(study::eIsSet);
    CableValidation.WINDER.stream()
        .filter(setting -> winds && !study.eIsSet(setting))
        .forEach(
            setting ->
                problems.error(
                    study,
                    setting,
                    "To wind casings, min_length_m, max_length_m and lengths are all needed.",
                    "Enter this one, or clear the others to cut from stock alone."));
    OptionalLong wound = shared.checkWinder();
    checkPrices(winds);
    if (!problems.hasErrors()) {
      long longest =
          LongStream.concat(
                  wound.stream(),
                  study.getStock().stream().mapToLong(bar -> Nanometres.ofMetres(bar.getLength())))
              .max()
              .orElse(0);
      study.getCables().stream()
          .filter(cable -> cable.getQuantity() > 0)
          .forEach(cable -> checkFit(cable, longest));
    }
  }

  private void checkPrices(boolean winds) {
    if (study.getObjective() != CableObjective.COST || study.isSetPricePerMetre()) {
      return;
    }
    study.getStock().stream()
        .filter(bar -> !bar.isSetPrice())
        .forEach(
            bar ->
                problems.error(
                    bar,
                    Literals.STOCK_LENGTH__PRICE,
                    "The objective is cost, but this stock has no price.",
                    "Enter the price of a bar, which is 0 for an offcut, or set price_per_m."));
    if (winds) {
      problems.error(
          study,
          Literals.CABLE_STUDY__PRICE_PER_METRE,
          "The objective is cost, but wound casings have no price.",
          "Enter price_per_m.");
    }
  }

  private void checkFit(Cable cable, long longest) {
    CutListProblem.Saw saw = CutListSnapshot.saw(study);
    long lacking = Nanometres.ofMetres(cable.getLength()) + saw.kerf() - saw.room(longest);
    if (lacking > 0) {
      problems.error(
          cable,
          Literals.CABLE__LENGTH,
          cable.getName()
              + " fits no bar: it needs "
              + Nanometres.text(longest + lacking)
              + (saw.needsLastCut() ? " with its kerf and the trim" : " with the trim")
              + ", and the longest bar is "
              + Nanometres.text(longest)
              + ".",
          saw.needsLastCut() && lacking <= saw.kerf()
              ? "If a piece may run to the end of its bar, set last_cut to no."
              : "Check its length and unit, or add a longer bar.");
    }
  }
}
