package org.millwright.cable.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.optimise.Status;
import org.millwright.optimise.ValidStudy;
import org.millwright.testkit.Studies;

/** Compares the solvers with every choice of lengths on a millimetre grid, with no candidates. */
class BruteForceTest {
  @TempDir Path scratch;

  /** Every length is in millimetres. */
  private record Plant(
      int[] lengths,
      int[] quantities,
      int min,
      int max,
      int kerf,
      int trim,
      int step,
      boolean isScrap,
      int[] allowed) {
    double least(int[] casings, int from, int left, double[] bestSoFar) {
      double least = Arrays.stream(bestSoFar).sum();
      for (int index = from; index < casings.length && left > 0; index++) {
        int casing = casings[index];
        double[] with =
            IntStream.range(0, lengths.length)
                .mapToDouble(cable -> Math.min(bestSoFar[cable], waste(cable, casing)))
                .toArray();
        least = Math.min(least, least(casings, index + 1, left - 1, with));
      }
      return least;
    }

    double waste(int cable, int casing) {
      int pieces = (casing - trim) / (lengths[cable] + kerf);
      double sold =
          IntStream.range(0, lengths.length)
              .mapToDouble(each -> (double) lengths[each] * quantities[each])
              .sum();
      double scrap =
          Math.ceil((double) quantities[cable] / pieces) * casing
              - (double) lengths[cable] * quantities[cable];
      double weighted =
          (casing - pieces * (lengths[cable] + kerf)) * lengths[cable] / sold * quantities[cable];
      return pieces < 1 ? Double.POSITIVE_INFINITY : (isScrap ? scrap : weighted) / 1000;
    }

    String tables() {
      return "[study]\nsetting,value\nkind,cable\nmin_length_mm,%d\nmax_length_mm,%d\nkerf_mm,%d\ntrim_mm,%d\nlength_step_mm,%d\nobjective,%s\n"
              .formatted(min, max, kerf, trim, step, isScrap ? "scrap" : "weighted")
          + "[cables]\ncable,length_mm,quantity\n"
          + IntStream.range(0, lengths.length)
              .mapToObj(cable -> cable + "," + lengths[cable] + "," + quantities[cable] + "\n")
              .collect(Collectors.joining())
          + "[allowed]\ncasing_mm\n"
          + Arrays.stream(allowed).mapToObj(casing -> casing + "\n").collect(Collectors.joining());
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("millwright.seeds", 120));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothSolversFindTheLeastWaste(long seed) throws BadInputException {
    SplittableRandom random = new SplittableRandom(seed);
    int cables = 2 + random.nextInt(7);
    int step = random.nextBoolean() ? 0 : 2 + random.nextInt(6);
    int grid = Math.max(1, step);
    int[] allowed =
        seed % 4 == 0
            ? IntStream.concat(IntStream.of(210 / grid * grid), random.ints(8, 160, 220))
                .distinct()
                .toArray()
            : new int[0];
    Plant plant =
        new Plant(
            random.ints(cables, 10, 190).toArray(),
            // Every other plant has orders from a handful to hundreds of millions.
            random
                .ints(cables, 1, 500)
                .map(quantity -> quantity * (int) Math.pow(10, seed % 2 * random.nextInt(7)))
                .toArray(),
            160,
            215,
            random.nextInt(4),
            random.nextInt(10),
            step,
            random.nextBoolean(),
            allowed);
    int lengths = 1 + random.nextInt(3);
    int[] casings =
        (allowed.length > 0 ? Arrays.stream(allowed) : IntStream.rangeClosed(160, 215))
            .filter(casing -> casing % grid == 0 && casing <= 215)
            .toArray();
    double least =
        plant.least(
            casings,
            0,
            lengths,
            DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(cables).toArray());

    ValidStudy<?, ?> study =
        Studies.validate(Studies.write(scratch, plant.tables()), "lengths=" + lengths);
    for (String solver : List.of("cable.exact", "cable.partitions")) {
      Result result =
          study.solve(Studies.UNHURRIED.withSolver(solver).withoutExploring(), Monitor.NONE);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective().orElseThrow())
          .isCloseTo(least, within(1e-9 + seed % 2 * 1e-6 * least));
    }
  }
}
