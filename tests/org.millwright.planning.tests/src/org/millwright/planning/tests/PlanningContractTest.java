package org.millwright.planning.tests;

import java.nio.file.Path;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.SolverContract;
import org.millwright.testkit.Studies;

class PlanningContractTest extends SolverContract {
  @Override
  protected String kind() {
    return "planning";
  }

  @Override
  protected Path easyStudy(Path scratch) {
    return withRoom(scratch, GeneratedStudies.planning(2, 2, 4, 1));
  }

  @Override
  protected Path hardStudy(Path scratch) {
    return withRoom(
        scratch,
        GeneratedStudies.planning(3, 60, 24, 1)
            .replaceAll("(?m)^(Product \\d+,\\d+,\\d,\\d+)$", "$10"));
  }

  /** The baseline needs hours for each period's demand. */
  private static Path withRoom(Path scratch, String tables) {
    return Studies.write(scratch, tables.replaceAll("(?m)^(Stage \\d,M\\d+),\\d+$", "$1,850"));
  }
}
