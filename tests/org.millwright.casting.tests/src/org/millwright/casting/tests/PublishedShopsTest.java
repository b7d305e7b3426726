package org.millwright.casting.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.testkit.Studies;

/** The small instances of Hong, Moon, Lee, Lee and Pinedo (2022), whose optima they prove. */
class PublishedShopsTest {
  @ParameterizedTest
  @CsvSource({"sm04,313.5", "sm21,691.5"})
  void theDefaultSolverFindsThePublishedOptimum(String name, double optimum)
      throws BadInputException {
    Result result =
        Studies.validate(Studies.projectFile("benchmarks/casting-hong-" + name))
            .solve(Studies.UNHURRIED.withOption("work_limit", 2000), Monitor.NONE);

    assertThat(result.objective()).hasValue(optimum);
    assertThat(result.bound().orElseThrow()).isBetween(0.9 * optimum, optimum);
  }
}
