package org.millwright.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Result;
import org.millwright.optimise.Status;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

class CausesTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Pump,,,,,,900,7,,,,|Casting,,,,,,,,1,,,||4 Pump due in W1 come in W2: they need Casting, which is used up, and a new order arrives in W2.",
        "Pump,,,,,,40,,,,,|Casting,,,900,20,,,,,,,||2 Pump due in W3 are lost: an order of Casting would cost 900, and losing them costs 80.",
        "Pump,,,,,,40,,,,,|Casting,,,,99,,,,,,,|[demand];Pump,W1,9|3 Pump due in W1 are lost: Assembly is full in W1.",
        "Pump,,,,,,40,,,,,|Casting,,,,99,,,,,,,|[firm];product,period,raw_input;Pump,W1,1|3 Pump due in W1 are lost: the lot of Pump in W1 is firm at 1.",
        "Pump,,,,,,40,,,,,|Casting,,,,20,,,,,40,,16|[firm];product,period,raw_input;Pump,W1,4;Pump,W2,6|2 Pump due in W3 are lost: they need Casting, which is used up, and another lot would take Casting above its max_stock of 16 in W3."
      })
  void aShortfallIsFollowedDownToWhatBinds(String pump, String casting, String more, String cause)
      throws BadInputException {
    String tables =
        FactoryRulesTest.SHOP
            + pump
            + "\n"
            + casting
            + "\n"
            + (more == null ? "" : more.replace(';', '\n') + "\n");
    assertThat(
            new Reading(Studies.answer(Studies.write(scratch, tables)))
                .texts("shortfalls", "cause"))
        .containsExactly(cause);
  }

  @Test
  void soIsDemandThatCannotBeMet() throws BadInputException {
    Result result =
        Studies.answer(
            Studies.write(
                scratch, FactoryRulesTest.SHOP + "Pump,,,,,,,,,,,\nCasting,,,,2,,,,1,,,\n"));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(new Reading(result).messages())
        .contains(
            "3 Pump are lacking in W1: they need Casting, which is used up, and a new order arrives in W2.");
  }

  @Test
  void theLastOrderOfAPeriodIsTheLateOne() throws BadInputException {
    Reading result =
        new Reading(
            Studies.answer(
                Studies.write(
                    scratch,
                    FactoryRulesTest.SHOP.replaceAll(
                            "(?s)\\[demand].*Pump,W3,2\n",
                            "[demand]\norder,product,period,quantity\nA,Pump,W1,8\nB,Pump,W1,5\n")
                        + "Pump,,,,,,,1,,,,\nCasting,,,,99,,,,,,,\n")));
    assertThat(result.texts("orders", "order")).containsExactly("B", "A");
    assertThat(result.numbers("orders", "late")).containsExactly(3.0, 0.0);
    assertThat(result.texts("orders", "completed")).containsExactly("W2", "W1");
  }
}
