package org.millwright.casting.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.testkit.ConverterDays;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;

/** Plans of several days. */
class LongPlanTest {
  @TempDir Path scratch;

  /** The first run of annealing jams against the start of this one. */
  @Test
  void endsNearItsBound() throws BadInputException {
    Result result =
        Studies.validate(Studies.write(scratch, GeneratedStudies.casting(650, 2)))
            .solve(
                Studies.UNHURRIED.withOption("work_limit", 400).withoutExploring(), Monitor.NONE);

    assertThat(result.objective().orElseThrow())
        .isCloseTo(result.bound().orElseThrow(), withinPercentage(8));
  }

  @Test
  void manyShortSequencesWithDueTimesEndNearTheirBound() throws BadInputException, IOException {
    Result result =
        Studies.validate(ConverterDays.write(scratch, 210, 1))
            .solve(
                Studies.UNHURRIED.withOption("work_limit", 1000).withoutExploring(), Monitor.NONE);

    assertThat(result.objective().orElseThrow())
        .isCloseTo(result.bound().orElseThrow(), withinPercentage(4));
  }
}
