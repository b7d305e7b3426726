package org.millwright.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.optimise.Status;
import org.millwright.optimise.ValidStudy;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

class EnumerationTest {
  @TempDir Path scratch;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("millwright.seeds", 60))
        .filter(seed -> new RandomLine(seed).hasOperations());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothExactSolversAgreeWithEveryPatternOfSetups(long seed) throws BadInputException {
    compare(new RandomLine(seed));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theyAgreeWhenSomeLotsAreFirm(long seed) throws BadInputException {
    compare(new RandomLine(seed).withFirmLots());
  }

  static LongStream wideSeeds() {
    return LongStream.range(0, Long.getLong("millwright.seeds", 60))
        .filter(seed -> new RandomLine(seed, true).hasOperations());
  }

  @ParameterizedTest
  @MethodSource("wideSeeds")
  void theyAgreeWhenCostsSpanManyOrdersOfMagnitude(long seed) throws BadInputException {
    compare(new RandomLine(seed, true));
  }

  private void compare(RandomLine line) throws BadInputException {
    ValidStudy<?, ?> study = Studies.validate(Studies.write(scratch, line.tables()));
    double optimum = line.optimum();

    for (String solver : List.of("planning.price", "planning.mip")) {
      Result result = study.solve(Studies.UNHURRIED.withSolver(solver), Monitor.NONE);

      assertThat(result.status())
          .as(solver)
          .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
      result
          .objective()
          .ifPresent(
              cost -> assertThat(cost).as(solver).isCloseTo(optimum, within(1e-6 * (1 + optimum))));
    }
  }

  @Test
  void theValueOfAnHourIsWhatALittleMoreTimeSaves() throws BadInputException {
    int exact = 0;
    for (long seed : seeds().toArray()) {
      RandomLine line = new RandomLine(seed);
      Result result = Studies.answer(Studies.write(scratch, line.tables()));
      if (result.status() == Status.OPTIMAL) {
        List<Double> inputs = new Reading(result).numbers("plan", "raw_input");
        List<Double> values = new Reading(result).numbers("load", "hour_value");
        int setups =
            IntStream.range(0, inputs.size())
                .filter(lot -> inputs.get(lot) > 0)
                .map(lot -> 1 << lot)
                .sum();
        double before = line.cost(setups);
        for (int cell = 0; cell < values.size(); cell++) {
          line.addHours(cell / line.periods, cell % line.periods, 1.0 / 64);
          assertThat(values.get(cell))
              .as("Seed %d, row %d", seed, cell)
              .isCloseTo(64 * (before - line.cost(setups)), within(1e-3));
          line.addHours(cell / line.periods, cell % line.periods, -1.0 / 64);
          exact += values.get(cell) > 0 ? 1 : 0;
        }
      }
    }
    assertThat(exact).isGreaterThan(20);
  }
}
