package org.millwright.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problems;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.optimise.Status;
import org.millwright.optimise.sweep.Sweep;
import org.millwright.optimise.sweep.Variation;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

/** Runs the paper's five analyses as the manual gives them. */
class SensitivityTest {
  private static final Path STUDY = Studies.projectFile("benchmarks/planning-5x3x12");

  static List<String> documented() throws IOException {
    return Pattern.compile("sweep benchmarks/planning-5x3x12 --vary '?([^'\\s]+)")
        .matcher(Files.readString(Studies.projectFile("docs/planning.md")))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void thePapersSizeIsProvedAtTheOptimumThatHighsFinds() throws BadInputException {
    for (String solver : List.of("planning.price", "planning.mip")) {
      Result result =
          Studies.validate(STUDY).solve(Studies.UNHURRIED.withSolver(solver), Monitor.NONE);

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective().orElseThrow())
          .isCloseTo(54_213_047_206.9, withinPercentage(1e-4));
    }
  }

  @Test
  void theManualHasAllFive() throws IOException {
    assertThat(documented()).hasSize(5);
  }

  @ParameterizedTest
  @MethodSource("documented")
  void costRisesWithAllButTheHours(String variation) throws BadInputException {
    Result result =
        Sweep.prepare(
                new Catalog(), Studies.read(STUDY), Variation.parse(variation), new Problems())
            .solve(Studies.UNHURRIED, Monitor.NONE);
    List<Double> costs = new Reading(result).numbers("sweep", "objective");
    Comparator<Double> order =
        variation.startsWith("capacity") ? Comparator.reverseOrder() : Comparator.naturalOrder();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(costs).hasSizeGreaterThan(3).doesNotHaveDuplicates().isSortedAccordingTo(order);
  }
}
