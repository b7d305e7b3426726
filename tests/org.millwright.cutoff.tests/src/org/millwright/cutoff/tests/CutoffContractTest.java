package org.millwright.cutoff.tests;

import java.nio.file.Path;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.SolverContract;
import org.millwright.testkit.Studies;

class CutoffContractTest extends SolverContract {
  @Override
  protected String kind() {
    return "cutoff";
  }

  @Override
  protected Path easyStudy(Path scratch) {
    return Studies.projectFile("examples/cutoff-open-pit");
  }

  /** The bound mixes cut-offs within a year, so no policy of a few large steps can meet it. */
  @Override
  protected Path hardStudy(Path scratch) {
    return Studies.write(scratch, GeneratedStudies.cutoff(12, 2, 1));
  }
}
