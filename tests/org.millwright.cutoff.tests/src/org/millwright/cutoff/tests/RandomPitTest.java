package org.millwright.cutoff.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.value.Numbers;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.optimise.Status;
import org.millwright.optimise.ValidStudy;
import org.millwright.testkit.Studies;

class RandomPitTest {
  private static final double PIT = 1000;
  private static final double SHORTEST_LIFE = 1e-6;

  @TempDir Path scratch;
  private Random random;

  /** The settings of a pit whose product is its grade times its ore. A capacity may be infinite. */
  private record Terms(
      double price,
      double mining,
      double processing,
      double fixed,
      double rate,
      double[] capacities) {
    String table() {
      List<String> names = List.of("mine", "mill", "market");
      return "[study]\nsetting,value\nkind,cutoff\ngrade_unit,g/t\nproduct_unit,g\nrecovery_percent,100\nprice,"
          + price
          + "\nmining_cost,"
          + mining
          + "\nprocessing_cost,"
          + processing
          + "\nfixed_cost,"
          + fixed
          + "\ndiscount_percent,"
          + 100 * rate
          + "\n"
          + IntStream.range(0, 3)
              .filter(index -> Double.isFinite(capacities[index]))
              .mapToObj(index -> names.get(index) + "_capacity," + capacities[index] + "\n")
              .collect(Collectors.joining());
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("millwright.seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void thePolicyIsTheBestOfAllSequencesOfCutoffs(long seed) throws BadInputException {
    Terms terms = terms(seed, 6);
    double[] grades = random.doubles(4, 0.05, 2).sorted().toArray();
    Result result = answer(terms, grades);
    double best = best(terms, grades, PIT);

    assertThat(result.objective().orElseThrow()).isCloseTo(best, within(2e-5 * Math.abs(best)));
    result
        .bound()
        .ifPresent(bound -> assertThat(bound).isGreaterThan(best - 1e-9 * Math.abs(best)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onAConsistentCurveTheSingleCutoffsAgreeAndThePolicyIsProved(long seed)
      throws BadInputException {
    ValidStudy<?, ?> study =
        Studies.validate(
            Studies.write(scratch, terms(seed, 30).table() + classes()), "discount_percent=0");
    double direct = value(study, "cutoff.direct");
    Result best = study.solve(Studies.UNHURRIED.withoutExploring(), Monitor.NONE);

    assertThat(
            List.of(
                value(study, "cutoff.lane"),
                value(study, "cutoff.lp"),
                best.objective().orElseThrow()))
        .allSatisfy(value -> assertThat(value).isCloseTo(direct, withinPercentage(1e-4)));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDiscountedPolicyComesCloseToItsBound(long seed) throws BadInputException {
    ValidStudy<?, ?> study =
        Studies.validate(
            Studies.write(scratch, terms(seed, 30).table() + classes()),
            "curve=" + (seed % 2 == 0 ? "smooth" : "within_class"));
    Result best = study.solve(Studies.UNHURRIED.withoutExploring(), Monitor.NONE);
    double iterated = value(study, "cutoff.iterated");

    assertThat(best.objective().orElseThrow())
        .isGreaterThan(iterated - 1e-8 * Math.abs(iterated))
        .isCloseTo(best.bound().orElseThrow(), withinPercentage(seed % 2 == 0 ? 0.5 : 1e-3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onAStepCurveTheLinearProgrammeFindsTheDirectCutoff(long seed) throws BadInputException {
    Terms terms = terms(seed, 30);
    String blocks =
        IntStream.range(0, 200)
            .mapToObj(
                block ->
                    1
                        + random.nextInt(9)
                        + ","
                        + Numbers.fixed(-Math.log(random.nextDouble()), 2)
                        + "\n")
            .collect(Collectors.joining());
    ValidStudy<?, ?> study =
        Studies.validate(
            Studies.write(scratch, terms.table() + "[blocks]\ntonnes,grade\n" + blocks),
            "discount_percent=0");

    assertThat(value(study, "cutoff.lp"))
        .isCloseTo(value(study, "cutoff.direct"), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aProofHoldsWhenCostsSpanManyOrdersOfMagnitude(long seed) throws BadInputException {
    Terms usual = terms(seed, 6);
    DoubleUnaryOperator spread = cost -> cost * Math.pow(10, random.nextInt(-4, 5));
    Terms terms =
        new Terms(
            1e3 * spread.applyAsDouble(usual.price()),
            spread.applyAsDouble(usual.mining()),
            spread.applyAsDouble(usual.processing()),
            spread.applyAsDouble(usual.fixed()),
            seed % 2 * usual.rate(),
            usual.capacities());
    double[] grades = random.doubles(4, 0.05, 2).sorted().toArray();
    double best = best(terms, grades, PIT);

    Result result = answer(terms, grades);

    assertThat(result.bound().orElse(best)).isGreaterThanOrEqualTo(best - 1e-9 * Math.abs(best));
    assertThat(result.objective().orElseThrow())
        .isCloseTo(
            best, within((result.status() == Status.OPTIMAL ? 1e-6 : 1e-3) * Math.abs(best)));
  }

  private Result answer(Terms terms, double[] grades) throws BadInputException {
    String blocks =
        Arrays.stream(grades)
            .mapToObj(grade -> PIT / 4 + "," + grade + "\n")
            .collect(Collectors.joining());
    return Studies.answer(
        Studies.write(scratch, terms.table() + "[blocks]\ntonnes,grade\n" + blocks));
  }

  private Terms terms(long seed, int longestLife) {
    random = new Random(new SplittableRandom(seed).nextLong());
    double[] capacities = {
      PIT / longestLife * (1 + 2 * random.nextDouble()),
      PIT / longestLife * (1 + random.nextDouble()),
      PIT / longestLife * (1.2 + random.nextDouble())
    };
    capacities[0] *= 1 + random.nextInt(2);
    int missing = random.nextInt(14);
    IntStream.range(0, 3)
        .filter(index -> missing < 7 && (missing >> index & 1) == 1)
        .forEach(index -> capacities[index] = Double.POSITIVE_INFINITY);
    return new Terms(
        20 + random.nextInt(20),
        0.5 + random.nextDouble(),
        2 + random.nextInt(6),
        random.nextInt(3) * 3 * PIT / longestLife,
        random.nextInt(5) * 0.06,
        capacities);
  }

  private String classes() {
    StringBuilder text = new StringBuilder("[classes]\nfrom_grade,to_grade,tonnes,mean_grade\n");
    for (int index = 0; index < 5; index++) {
      text.append(
          index * 0.4
              + ","
              + (index < 4 ? (index + 1) * 0.4 : "")
              + ","
              + (50 + random.nextInt(300))
              + ","
              + (index + 0.2 + 0.5 * random.nextDouble()) * 0.4
              + "\n");
    }
    return text.toString();
  }

  /** Tries every cut-off in every year, at full capacity. */
  private static double best(Terms terms, double[] grades, double remaining) {
    double best = Double.NEGATIVE_INFINITY;
    for (int first = 0; first <= grades.length; first++) {
      double ore = (grades.length - first) / 4.0;
      double product = Arrays.stream(grades, first, grades.length).sum() / 4;
      double years =
          Math.max(
              Math.max(1 / terms.capacities()[0], SHORTEST_LIFE / PIT),
              Math.max(ore / terms.capacities()[1], product / terms.capacities()[2]));
      boolean isLast = remaining * years <= 1;
      double mined = isLast ? remaining : 1 / years;
      double cash =
          mined
              * (terms.price() * product
                  - terms.processing() * ore
                  - terms.mining()
                  - terms.fixed() * years);
      best =
          Math.max(
              best,
              (cash + (isLast ? 0 : best(terms, grades, remaining - mined)))
                  / Math.pow(1 + terms.rate(), mined * years));
    }
    return best;
  }

  private static double value(ValidStudy<?, ?> study, String solver) throws BadInputException {
    return study
        .solve(Studies.UNHURRIED.withSolver(solver).withoutExploring(), Monitor.NONE)
        .objective()
        .orElseThrow();
  }
}
