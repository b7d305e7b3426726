package org.millwright.casting.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.ValidStudy;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

/**
 * The paper's ways to join a late heat, in their order, in a shop whose one EAF is too slow for its
 * caster.
 */
class ConstructionTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # setup | B's treatment | A's casting | A's wait before the caster | gap
               10 | 30 | 60 |  5 |  0
               13 | 27 | 60 |  5 |  0
               19 | 25 | 64 |  5 |  0
               28 | 25 | 66 | 12 |  0
               45 | 25 | 66 | 15 |  0
               50 | 30 | 60 |  5 | 40
          """)
  void aLateHeatIsRushedThenWaitedForThenItsCastIsDelayed(
      int setup, int treatment, int casting, int wait, int gap) throws BadInputException {
    Path study = SmallShop.with(scratch, "[pins] A,E1 / B,E1");
    Reading result =
        new Reading(
            Studies.validate(study, "eaf_setup_minutes=" + setup)
                .solve(Studies.UNHURRIED.withSolver("casting.dispatch"), Monitor.NONE));
    ToDoubleBiFunction<String, String> time =
        (heat, column) -> result.cell("schedule", heat, column);

    assertThat(time.applyAsDouble("B", "lf_end") - time.applyAsDouble("B", "lf_start"))
        .isEqualTo(treatment);
    assertThat(time.applyAsDouble("A", "cast_end") - time.applyAsDouble("A", "cast_start"))
        .isEqualTo(casting);
    assertThat(time.applyAsDouble("A", "cast_start") - time.applyAsDouble("A", "lf_end"))
        .isEqualTo(wait);
    assertThat(time.applyAsDouble("B", "cast_start") - time.applyAsDouble("A", "cast_end"))
        .isEqualTo(gap);
  }

  @Test
  void onARealDayTheDefaultBeatsTheColonyAndTheGreedyPass() throws BadInputException {
    ValidStudy<?, ?> day = Studies.validate(Studies.projectFile("examples/casting-day"));
    List<Double> costs = new ArrayList<>();
    for (String solver : List.of("casting.anneal", "casting.aco", "casting.dispatch")) {
      costs.add(
          day.solve(
                  Studies.UNHURRIED.withSolver(solver).withOption("work_limit", 300), Monitor.NONE)
              .objective()
              .orElseThrow());
    }
    assertThat(costs.get(0)).isLessThan(costs.get(1)).isLessThan(costs.get(2));
  }
}
