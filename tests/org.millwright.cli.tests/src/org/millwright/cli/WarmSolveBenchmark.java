package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.value.Numbers;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.optimise.Status;
import org.millwright.optimise.ValidStudy;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

/** Prints solving times in a warm JVM. It runs only when it is named; see docs/performance.md. */
class WarmSolveBenchmark {
  private static final int SEEDS = 5;

  @TempDir Path scratch;

  @Test
  void glaze() throws BadInputException {
    measure("glaze, 8 materials", 1000, seed -> GeneratedStudies.glaze(8, 100, seed));
    measure(
        "glaze, 600 materials",
        200,
        seed -> GeneratedStudies.glaze(600, 10, seed) + "[study]\nmax_cost,150\n");
    measure(
        "glaze, 5 of 30 materials",
        3,
        seed -> GeneratedStudies.glaze(30, 100, seed) + "[study]\nmax_materials,5\n");
  }

  @Test
  void cable() throws BadInputException {
    measure("cable, 200 cables, 10 lengths", 1, seed -> GeneratedStudies.cable(200, 10, seed));
  }

  /** Solves each study so many times to warm up, and as many again to take the median. */
  private void measure(String name, int runs, LongFunction<String> tables)
      throws BadInputException {
    List<String> medians = new ArrayList<>();
    for (long seed = 1; seed <= SEEDS; seed++) {
      ValidStudy<?, ?> study = Studies.validate(Studies.write(scratch, tables.apply(seed)));
      double[] seconds = new double[2 * runs];
      for (int run = 0; run < seconds.length; run++) {
        Result result = study.solve(Studies.UNHURRIED.withoutExploring(), Monitor.NONE);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        seconds[run] = new Reading(result).figure("seconds");
      }
      Arrays.sort(seconds, runs, seconds.length);
      medians.add(Numbers.fixed(1000 * seconds[runs + runs / 2], 1));
    }
    System.out.println(
        "benchmark: " + name + ", ms to a proof by seed: " + String.join(" ", medians));
  }
}
