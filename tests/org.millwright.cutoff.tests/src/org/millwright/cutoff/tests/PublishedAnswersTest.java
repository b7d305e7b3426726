package org.millwright.cutoff.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.optimise.Score;
import org.millwright.optimise.Status;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

class PublishedAnswersTest {
  private static final Path PAPER = Studies.projectFile("examples/cutoff-open-pit");
  private static final String LANE =
      """
      [study]
      setting,value
      kind,cutoff
      grade_unit,lb/t
      product_unit,lb
      price,25
      selling_cost,5
      mining_cost,1
      processing_cost,2
      fixed_cost,300
      recovery_percent,100
      mine_capacity,100
      mill_capacity,50
      market_capacity,40
      discount_percent,15
      [classes]
      from_grade,to_grade,tonnes
      0,1,1000
      """;

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "gm,0.234",
    "gh,0.281",
    "gk,0.250",
    "gmh,0.308",
    "ghk,0.333",
    "gmk,0.260",
    "lane,0.281",
    "direct,0.308",
    "gm_analytic,0.287",
    "gh_analytic,0.331",
    "gk_analytic,0.302"
  })
  void thePapersCurvesGiveItsGrades(String grade, double cutoff)
      throws BadInputException, IOException {
    assertThat(solve(papersCurves(), "cutoff.lane").cell("grades", grade, "cutoff"))
        .isCloseTo(cutoff, within(6e-4));
  }

  @ParameterizedTest
  @CsvSource({"lane,0.281,1.815", "direct,0.308,1.830"})
  void eachMethodGivesThePapersCutoffAndProfit(String method, double cutoff, double profit)
      throws BadInputException, IOException {
    Reading exact = solve(papersCurves(), "cutoff." + method);

    assertThat(exact.numbers("policy", "cutoff"))
        .allSatisfy(grade -> assertThat(grade).isCloseTo(cutoff, within(5e-4)));
    assertThat(exact.cell("grades", method, "profit")).isCloseTo(profit, within(6e-4));
    assertThat(solve(PAPER, "cutoff." + method, "curve=smooth").cell("grades", method, "profit"))
        .isCloseTo(profit, within(5e-3));
  }

  @Test
  void onlyThePapersSmoothCurveIsWarnedOf() {
    assertThat(Studies.problems(PAPER, "curve=smooth"))
        .singleElement()
        .asString()
        .startsWith("warning")
        .contains("not consistent");
    assertThat(Studies.problems(PAPER)).isEmpty();
  }

  @Test
  void lanesDepositGivesHisConstantCutoff() throws BadInputException {
    Reading constant = solve(Studies.write(scratch, LANE), "cutoff.lane");

    assertThat(constant.numbers("policy", "cutoff")).hasSize(12).containsOnly(0.4);
    assertThat(constant.figure("cash_flow")).isCloseTo(2600, within(1e-6));
    assertThat(constant.figure("objective")).isCloseTo(1174.47, within(5e-3));
  }

  @Test
  void lanesDepositIsWorthMoreWithAFallingCutoff() throws BadInputException {
    Path study = Studies.write(scratch, LANE);
    Reading iterated = solve(study, "cutoff.iterated");
    Result best = Studies.solve(study);

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.objective().orElseThrow()).isCloseTo(1258.1, within(0.05));
    assertThat(iterated.numbers("policy", "cutoff")).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(iterated.figure("objective")).isBetween(1250.0, best.objective().orElseThrow());
    assertThat(new Reading(best).numbers("price_sensitivity", "npv")).hasSize(7).isSorted();
  }

  @Test
  void miningCostMovesAPolicyButNoSingleCutoff() throws BadInputException {
    Path study = Studies.write(scratch, LANE);
    Reading cheap = new Reading(Studies.answer(study));
    Reading dear = new Reading(Studies.answer(study, "mining_cost=3"));

    assertThat(dear.cell("grades", "direct", "cutoff"))
        .isCloseTo(cheap.cell("grades", "direct", "cutoff"), within(1e-7));
    assertThat(dear.cell("policy", "6", "cutoff")).isLessThan(cheap.cell("policy", "6", "cutoff"));
  }

  @ParameterizedTest
  @CsvSource({
    "%,lb,short_ton,price=4.10 recovery_percent=88 processing_cost=42,0.582",
    "g/t,oz,t,price=2400 recovery_percent=90 processing_cost=40,0.576",
    "oz/t,oz,short ton,price=2000 processing_cost=40,0.02",
    "ppm,kg,short_ton,price=50000 processing_cost=9.0718474,0.2"
  })
  void breakEvenFollowsTheUnits(
      String grade, String product, String ton, String money, double cutoff)
      throws BadInputException {
    Stream<String> units =
        Stream.of(
            "grade_unit=" + grade,
            "product_unit=" + product,
            "tonnage_unit=" + ton,
            "selling_cost=0",
            "market_capacity=");
    Result result =
        Studies.answer(
            Studies.write(scratch, LANE),
            Stream.concat(units, Arrays.stream(money.split(" "))).toArray(String[]::new));

    assertThat(new Reading(result).figure("break_even_cutoff"))
        .isCloseTo(cutoff, withinPercentage(0.1));
  }

  @Test
  void aPersonsCutoffsAreWorkedAtFullCapacity() throws BadInputException {
    Score score =
        Studies.score(
            Studies.validate(Studies.write(scratch, LANE)),
            Studies.write(scratch, "[policy]\nyear,cutoff\n1,0.4\n"));

    assertThat(new Reading(score.report()).figure("objective")).isCloseTo(1174.47, within(5e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5,1,100,whole_pit",
    "0.5,10,1000,duration",
    "0.55,1,101,mine_capacity whole_pit",
    "0.4,1,90,mill_capacity whole_pit",
    "0.4,0.5,49,market_capacity mill_capacity whole_pit"
  })
  void aPersonsPolicyIsToldWhichRuleItBreaks(
      double cutoff, double duration, double mined, String rules) throws BadInputException {
    Score score =
        Studies.score(
            Studies.validate(Studies.write(scratch, LANE)),
            Studies.write(
                scratch,
                "[policy]\nyear,cutoff,duration,mined\n1,"
                    + cutoff
                    + ","
                    + duration
                    + ","
                    + mined
                    + "\n"));

    assertThat(new Reading(score.report()).brokenRules()).containsOnly(rules.split(" "));
  }

  /** The ore is exp(−2.25 g) and its mean grade is 1.05 g + 0.4, which the paper's table rounds. */
  private Path papersCurves() throws IOException {
    double ore = Math.exp(-2.25);
    return Studies.write(
        scratch,
        "[study]\n"
            + Files.readString(PAPER.resolve("study.csv"))
            + "curve,smooth\n[classes]\nfrom_grade,to_grade,tonnes,mean_grade\n"
            + "0,1,"
            + 3e7 * (1 - ore)
            + ","
            + (0.4 - 1.45 * ore) / (1 - ore)
            + "\n1,,"
            + 3e7 * ore
            + ",1.45\n");
  }

  private static Reading solve(Path study, String solver, String... settings)
      throws BadInputException {
    return new Reading(
        Studies.validate(study, settings)
            .solve(Studies.UNHURRIED.withSolver(solver).withoutExploring(), Monitor.NONE));
  }
}
