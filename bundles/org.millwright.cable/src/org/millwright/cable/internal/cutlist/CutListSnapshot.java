package org.millwright.cable.internal.cutlist;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.millwright.cable.Nanometres;
import org.millwright.cable.cutlist.CutListProblem;
import org.millwright.cable.internal.CableSnapshot;
import org.millwright.cable.model.CableObjective;
import org.millwright.cable.model.CableStudy;
import org.millwright.cable.model.StockLength;

/** Turns a study with no errors into a {@link CutListProblem}. */
final class CutListSnapshot {
  private CutListSnapshot() {}

  static CutListProblem of(CableStudy study) {
    return new CutListProblem(
        study.getCables().stream().map(CableSnapshot::order).toList(),
        study.getStock().stream().map(CutListSnapshot::stock).toList(),
        Optional.of(study)
            .filter(CableStudy::isSetLengths)
            .map(
                any -> new CutListProblem.Winding(CableSnapshot.winder(study), study.getLengths())),
        saw(study),
        new CutListProblem.Aim(
            study.getObjective() == CableObjective.COST,
            study.isSetMaxPatterns() ? OptionalInt.of(study.getMaxPatterns()) : OptionalInt.empty(),
            study.isSetPricePerMetre()
                ? OptionalDouble.of(study.getPricePerMetre())
                : OptionalDouble.empty()),
        study.getPrintUnit());
  }

  static CutListProblem.Saw saw(CableStudy study) {
    return new CutListProblem.Saw(
        Nanometres.ofMillimetres(study.getKerf()),
        Nanometres.ofMillimetres(study.getTrim()),
        study.isLastCut());
  }

  private static CutListProblem.Stock stock(StockLength row) {
    return new CutListProblem.Stock(
        row.getName(),
        Nanometres.ofMetres(row.getLength()),
        row.isSetAvailable() ? OptionalInt.of(row.getAvailable()) : OptionalInt.empty(),
        row.isSetPrice() ? OptionalDouble.of(row.getPrice()) : OptionalDouble.empty());
  }
}
