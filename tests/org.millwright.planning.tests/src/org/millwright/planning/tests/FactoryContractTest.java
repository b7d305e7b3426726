package org.millwright.planning.tests;

import java.nio.file.Path;
import org.millwright.testkit.GeneratedFactory;
import org.millwright.testkit.SolverContract;
import org.millwright.testkit.Studies;

class FactoryContractTest extends SolverContract {
  @Override
  protected String kind() {
    return "planning";
  }

  @Override
  protected Path easyStudy(Path scratch) {
    return Studies.write(
        scratch,
        FactoryRulesTest.SHOP + "[products]\nPump,,1,50,,,,,,,,\nCasting,3,1,20,8,,,,1,,,\n");
  }

  @Override
  protected Path hardStudy(Path scratch) {
    return Studies.write(scratch, new GeneratedFactory(40, 26, 1).tables());
  }
}
