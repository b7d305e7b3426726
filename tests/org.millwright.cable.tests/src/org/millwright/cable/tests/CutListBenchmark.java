package org.millwright.cable.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.value.Numbers;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Request;
import org.millwright.optimise.Result;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

/** Prints how long large cut lists take. It runs only when it is named; see docs/performance.md. */
class CutListBenchmark {
  @TempDir Path scratch;

  /** Returns a seeded table of different lengths from 0.2 to 3 m, with a mean quantity. */
  static String cables(int lengths, int quantity, long seed) {
    Random random = new Random(seed);
    return "[cables]\ncable,length_mm,quantity\n"
        + IntStream.of(random.ints(200, 3000).distinct().limit(lengths).toArray())
            .mapToObj(
                length ->
                    "P" + length + "," + length + "," + (1 + random.nextInt(2 * quantity)) + "\n")
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({"20,50", "200,5000", "2000,5000"})
  void solve(int lengths, int quantity) throws BadInputException {
    double slowest = 0;
    double widest = 0;
    for (int seed = 1; seed <= Integer.getInteger("millwright.seeds", 3); seed++) {
      Path study =
          Studies.write(
              scratch,
              CutListTest.MIXED
                  + "kerf_mm,3.2\nobjective,cost\n[stock]\nstock,length_m,price\nBar,6,1\n"
                  + cables(lengths, quantity, seed));
      Result result =
          Studies.validate(study)
              .solve(Request.within(Duration.ofSeconds(10)).withoutExploring(), Monitor.NONE);
      assertThat(result.objective()).isPresent();
      slowest = Math.max(slowest, new Reading(result).figure("seconds"));
      widest = Math.max(widest, result.objective().orElseThrow() - result.bound().orElseThrow());
    }
    System.out.println(
        "benchmark: "
            + lengths
            + " lengths, about "
            + lengths * quantity
            + " pieces: at most "
            + Numbers.fixed(slowest, 1)
            + " s, and "
            + Numbers.fixed(widest, 0)
            + " bars above the bound");
  }
}
