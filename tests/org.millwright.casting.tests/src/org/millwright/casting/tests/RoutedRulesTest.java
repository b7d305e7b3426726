package org.millwright.casting.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.optimise.Status;
import org.millwright.optimise.ValidStudy;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

/** The rules of a shop with routes, on a schedule that is worked out by hand. */
class RoutedRulesTest {
  private static final String STEPS =
      """
      heat,step,machine,start,end
      A,1,B1,0,42
      A,2,R1,47,75
      A,3,C1,80,130
      B,1,B2,37,82
      B,2,R1,94,124
      B,3,C1,130,180
      C,1,B1,150,190
      C,2,C1,200,250
      """;

  @TempDir Path scratch;

  @Test
  void theObjectiveIsTheSumOfItsTerms() throws BadInputException, IOException {
    Reading score = score("", "");

    assertThat(score.brokenRules()).isEmpty();
    // A waits 2 minutes in its converter and is rushed by 2. B waits 4 + 1, and is 10 late.
    assertThat(
            Stream.of(
                    "furnace_wait_cost",
                    "rush_cost",
                    "wait_cost",
                    "earliness_cost",
                    "tardiness_cost",
                    "break_cost",
                    "objective")
                .map(score::figure))
        .containsExactly(4.0, 6.0, 2.5, 0.0, 40.0, 0.0, 52.5);
    assertThat(score.texts("casts", "reason")).containsExactly("new sequence", "");
    assertThat(score.texts("casts", "sequence")).containsExactly("Q", "R");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      min_minutes        | A,2,R1,47,71                   | ''
      max_minutes        | B,2,R1,90,126 / B,3,C1,131,181 / A,3,C1,81,131 / C,2,C1,201,251 | ''
      max_before_minutes | C,1,B1,129,169                 | ''
      transfers          | C,1,B2,145,190                 | ''
      setup_minutes      | B,1,B1,46,86                   | ''
      cast_setup_minutes | C,1,B1,149,189 / C,2,C1,199,249 | ''
      sequence           | B,3,C2,130,190 / C,1,B1,160,200 / C,2,C1,210,260 | ''
      pins               | ''                             | [step_pins] B,2,,95
      min_minutes        | ''                             | [times] R1,,ULC,,31,31,31
      min_minutes        | ''                             | [times] R1,,ULC,slab,31 / R1,,ULC,,30 / R1,,,slab,28
      min_minutes        | ''                             | [times] C1,B,,,51 / C1,,ULC,slab,50
      """)
  void eachRuleIsBrokenAlone(String rule, String steps, String rows)
      throws BadInputException, IOException {
    assertThat(score(steps, rows).brokenRules()).containsExactly(rule);
  }

  @Test
  void theSolverBeatsItWithAProof() throws BadInputException, IOException {
    ValidStudy<?, ?> study = Studies.validate(ConverterShop.with(scratch, ""));
    Result result = study.solve(Studies.UNHURRIED, Monitor.NONE);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow()).isLessThan(score("", "").figure("objective"));
    assertThat(new Reading(result).texts("steps", "stage"))
        .containsExactly("BOF", "RH", "CCM", "BOF", "RH", "CCM", "BOF", "CCM");
  }

  private Reading score(String changed, String rows) throws BadInputException, IOException {
    String steps = STEPS;
    for (String row : changed.isEmpty() ? new String[0] : changed.split(" / ")) {
      steps = steps.replaceFirst("(?m)^" + row.substring(0, 4) + ".*", row);
    }
    return new Reading(
        Studies.score(
                Studies.validate(ConverterShop.with(scratch, rows)),
                Files.writeString(scratch.resolve("mine.csv"), steps))
            .report());
  }
}
