package org.millwright.cutoff.tests;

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
import org.millwright.testkit.GeneratedPit;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

/** Prints how long large pits take. It runs only when it is named; see docs/performance.md. */
class PitBenchmark {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "220|200|80|shell_step,1",
        "220|200|80|shell_step,0.1",
        "140|122|47|mine_capacity,90000000;mill_capacity,30000000;discount_percent,10;horizon_years,20"
      })
  void solve(int across, int along, int benches, String settings) throws BadInputException {
    Path study =
        new GeneratedPit(across, along, benches, 1)
            .write(scratch, settings.replace(';', '\n') + "\n");
    long start = System.nanoTime();
    Result result =
        Studies.validate(study).solve(Request.within(Duration.ofMinutes(5)), Monitor.NONE);
    Reading reading = new Reading(result);
    assertThat(result.objective()).isPresent();
    System.out.println(
        "benchmark: "
            + across
            + " x "
            + along
            + " x "
            + benches
            + ", "
            + settings
            + ": "
            + result.report().table("pit").orElseThrow().rows().size()
            + " blocks in the pit, search "
            + Numbers.fixed(reading.figure("seconds"), 1)
            + " s, all "
            + Numbers.fixed((System.nanoTime() - start) / 1e9, 1)
            + " s, gap "
            + Numbers.fixed(100 - 100 * reading.figure("objective") / reading.figure("bound"), 2)
            + " %");
  }
}
