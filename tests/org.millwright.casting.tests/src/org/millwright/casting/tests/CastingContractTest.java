package org.millwright.casting.tests;

import java.nio.file.Path;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.SolverContract;
import org.millwright.testkit.Studies;

class CastingContractTest extends SolverContract {
  @Override
  protected String kind() {
    return "casting";
  }

  @Override
  protected Path easyStudy(Path scratch) {
    return Studies.write(scratch, GeneratedStudies.casting(6, 1));
  }

  @Override
  protected Path hardStudy(Path scratch) {
    return Studies.write(scratch, GeneratedStudies.casting(73, 1));
  }
}
