package org.millwright.cutoff.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.millwright.cutoff.deposit.BlockCurve;
import org.millwright.cutoff.deposit.ClassCurve;
import org.millwright.cutoff.deposit.Deposit;
import org.millwright.cutoff.deposit.Stratum;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.value.Numbers;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.optimise.Status;
import org.millwright.optimise.ValidStudy;
import org.millwright.testkit.Studies;

class RandomPitTest {
  private static final double PIT = 1000;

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
    Result result =
        Studies.answer(
            Studies.write(
                scratch,
                terms.table()
                    + "[blocks]\ntonnes,grade\n"
                    + Arrays.stream(grades)
                        .mapToObj(grade -> PIT / 4 + "," + grade + "\n")
                        .collect(Collectors.joining())));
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
  @ValueSource(doubles = {1.001, 1.2, 1.5, 1.500001, 1.93})
  void aClassIsTiltedToItsMean(double mean) {
    Deposit curve = new ClassCurve(List.of(Stratum.of(1, 2, 10, mean)), false);
    // The mean above a grade is that grade plus the area under the share above it.
    double area =
        IntStream.range(0, 200_000)
            .mapToDouble(step -> curve.above(1 + (step + 0.5) / 200_000).share())
            .average()
            .orElseThrow();

    assertThat(1 + area).isCloseTo(mean, within(1e-8));
    assertThat(curve.above(1 + 1e-12).grade()).isCloseTo(mean, within(1e-8));
  }

  @Test
  void aBlockCurveAddsUpTheBlocksAtOrAboveEachGrade() {
    random = new Random(1);
    double[] grades =
        random
            .doubles(50_000)
            .map(
                draw ->
                    draw < 0.3
                        ? Math.floor(20 * draw)
                        : draw < 0.6 ? 1 + draw * 1e-12 : Math.pow(draw, 40))
            .toArray();
    Deposit curve = new BlockCurve(grades.clone(), grades.clone(), grades.length, 0);

    for (double cutoff : Arrays.copyOf(grades, 100)) {
      assertThat(curve.above(cutoff).share() * curve.tonnes())
          .isCloseTo(
              Arrays.stream(grades).filter(grade -> grade >= cutoff).sum(), withinPercentage(1e-9));
    }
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
              1 / terms.capacities()[0],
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
