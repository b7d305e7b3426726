package org.millwright.casting.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Result;
import org.millwright.testkit.Studies;

class CasterStopTest {
  @TempDir Path scratch;

  /** Thirty heats are too many for a proof, so only the annealing can find the split. */
  @Test
  void aCastIsSplitAtItsCastersMaintenanceRatherThanHeldBack() throws BadInputException {
    String heats =
        IntStream.range(0, 30)
            .mapToObj(heat -> "H" + heat + ",C1,mild,slab,60,\n")
            .collect(Collectors.joining());
    String tables =
        SmallShop.TABLES.replaceAll("(?m)^[ABC],C1,.*\n", "")
            + "[heats]\n"
            + heats
            + "[maintenance]\nC1,1000,1100\n";

    Result result =
        Studies.validate(Studies.write(scratch, tables), "tundish_life=30", "horizon_minutes=2000")
            .solve(
                Studies.UNHURRIED.withoutExploring().withOption("work_limit", 300), Monitor.NONE);

    // Each heat earns 1000, and spends 40 minutes in its ladle; one break costs 100.
    assertThat(result.objective()).hasValue(-30 * 1000 + 30 * 40 + 100);
  }
}
