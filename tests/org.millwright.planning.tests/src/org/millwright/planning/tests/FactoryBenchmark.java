package org.millwright.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.value.Numbers;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Request;
import org.millwright.optimise.Result;
import org.millwright.optimise.ValidStudy;
import org.millwright.testkit.GeneratedFactory;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

/**
 * Prints how well generated factories are planned. It runs only when it is named; see
 * docs/performance.md.
 */
class FactoryBenchmark {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({"20,12,20,1", "20,12,20,0", "200,26,60,1", "200,26,60,0", "2000,26,60,1"})
  void solve(int products, int periods, int seconds, int highs) throws BadInputException {
    ValidStudy<?, ?> study =
        Studies.validate(
            Studies.write(scratch, new GeneratedFactory(products, periods, 1).tables()));
    Result result =
        study.solve(
            Request.within(Duration.ofSeconds(seconds)).withOption("highs", highs), Monitor.NONE);
    double cost = result.objective().orElseThrow();
    assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(cost);
    System.out.println(
        "benchmark: "
            + products
            + " x "
            + periods
            + (highs > 0 ? " with HiGHS: " : " with ojAlgo: ")
            + Numbers.fixed(cost, 0)
            + ", gap "
            + Numbers.fixed(100 - 100 * result.bound().orElseThrow() / cost, 2)
            + " %, saving on MRP "
            + Numbers.fixed(new Reading(result).figure("saving_percent"), 1)
            + " %");
  }
}
