package com.example.tariffs;

import java.util.List;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Schedule;
import org.millwright.casting.rule.StepCost;
import org.millwright.model.core.Study;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Cells;
import org.millwright.model.value.TimesOfDay;
import org.millwright.optimise.kind.Customisation;
import org.millwright.optimise.rule.Rule;

/** Charges each minute of melting by the table {@code tariffs}. */
public final class PeakElectricity implements Customisation<CastingProblem, Schedule> {
  @Override
  public Class<CastingProblem> problemType() {
    return CastingProblem.class;
  }

  @Override
  public void validate(Study study, Problems problems) {
    if (!Cells.rows(study, "tariffs").isEmpty()
        && Cells.settings(study).text("day_start").isEmpty()) {
      problems.error(study, "day_start", "Tariffs need day_start.", "Enter the time of minute 0.");
    }
  }

  @Override
  public List<Rule<CastingProblem, Schedule>> rules(Study study, CastingProblem problem) {
    List<StepCost.Band> bands =
        Cells.rows(study, "tariffs").stream().map(PeakElectricity::band).toList();
    return bands.isEmpty()
        ? List.of()
        : List.of(new StepCost("peak_electricity", "Peak electricity", "EAF", bands));
  }

  private static StepCost.Band band(Cells row) {
    return new StepCost.Band(
        TimesOfDay.parse(row.text("from")).orElseThrow(),
        TimesOfDay.parse(row.text("to")).orElseThrow(),
        row.number("surcharge").orElseThrow());
  }
}
