package org.millwright.casting.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.testkit.DiagramChecks;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;

class CastingDiagramTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void survivesRandomEdits(long seed) throws BadInputException, CoreException, IOException {
    DiagramChecks.survivesRandomEdits(
        Studies.write(scratch, GeneratedStudies.casting(10, seed)), seed, scratch);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aShopWithRoutesSurvivesRandomEdits(long seed)
      throws BadInputException, CoreException, IOException {
    DiagramChecks.survivesRandomEdits(ConverterShop.with(scratch, ""), seed, scratch);
  }
}
