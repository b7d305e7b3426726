package org.millwright.casting.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;

/** More than a week, on which the first run of annealing jams against the start. */
class LongPlanTest {
  @TempDir Path scratch;

  @Test
  void endsNearItsBound() throws BadInputException {
    Result result =
        Studies.validate(Studies.write(scratch, GeneratedStudies.casting(650, 2)))
            .solve(
                Studies.UNHURRIED.withOption("work_limit", 400).withoutExploring(), Monitor.NONE);

    assertThat(result.objective().orElseThrow())
        .isCloseTo(result.bound().orElseThrow(), withinPercentage(8));
  }
}
