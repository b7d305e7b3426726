package org.millwright.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Request;
import org.millwright.optimise.Status;
import org.millwright.optimise.ValidStudy;
import org.millwright.testkit.Studies;

class BalancerTest {
  @TempDir Path scratch;

  /** Setups alone take most of the hours, so neither making to demand nor making late fits. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aLineThatIsFullOfSetupsGetsAPlanBeforeAnySearch(long seed) throws BadInputException {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            "[study]\nsetting,value\nkind,planning\n[capacity]\nstage,period,hours\n[demand]\nproduct,period,quantity\n[products]\nproduct,holding_cost,setup_cost,opening_stock\n[operations]\nproduct,stage,hours_per_unit,setup_hours\n");
    IntStream.range(0, 20).forEach(week -> text.append("[capacity]\nKiln,W" + week + ",100\n"));
    for (int product = 0; product < 60; product++) {
      text.append(
          "[products]\nP%d,1,%d,%d\n[operations]\nP%1$d,Kiln,0.01,1.5\n[demand]\n"
              .formatted(product, random.nextInt(50), random.nextInt(400)));
      for (int week = 0; week < 20; week++) {
        text.append("P%d,W%d,%d\n".formatted(product, week, 50 + random.nextInt(100)));
      }
    }
    ValidStudy<?, ?> study = Studies.validate(Studies.write(scratch, text.toString()));
    Request atOnce = Studies.UNHURRIED.withoutExploring().withOption("work_limit", 1);

    assertThat(study.solve(atOnce.withSolver("planning.chase"), Monitor.NONE).objective())
        .isEmpty();
    assertThat(study.solve(atOnce, Monitor.NONE).status()).isEqualTo(Status.FEASIBLE);
  }
}
