package org.millwright.cable.tests;

import java.nio.file.Path;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.SolverContract;
import org.millwright.testkit.Studies;

class CutListContractTest extends SolverContract {
  @Override
  protected String kind() {
    return "cable";
  }

  @Override
  protected Path easyStudy(Path scratch) {
    return Studies.write(
        scratch,
        CutListTest.MIXED
            + "kerf_mm,3\n[stock]\nstock,length_m\nBar,6\n[cables]\ncable,length_m,quantity\nLong,3.7,2\nShort,2.2,1\n");
  }

  /** No proof is sought where a winder may take any of countless lengths. */
  @Override
  protected Path hardStudy(Path scratch) {
    return Studies.write(
        scratch,
        CutListTest.MIXED
            + "kerf_mm,3\ntrim_mm,20\nmin_length_m,5\nmax_length_m,7\nlengths,2\n"
            + GeneratedStudies.pieces(12, 50, 1));
  }
}
