package org.millwright.cutoff.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.millwright.diagram.Choice;
import org.millwright.diagram.Diagram;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.DiagramKind;
import org.millwright.diagram.Node;
import org.millwright.model.problem.BadInputException;
import org.millwright.testkit.DiagramChecks;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;

class CutoffDiagramTest {
  private static final Path EXAMPLE = Studies.projectFile("examples/cutoff-open-pit");

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void survivesRandomEdits(long seed) throws BadInputException, CoreException, IOException {
    DiagramChecks.survivesRandomEdits(
        seed == 1 ? Studies.write(scratch, GeneratedStudies.cutoff(500, 3, 1)) : EXAMPLE,
        seed,
        scratch);
  }

  @ParameterizedTest
  @CsvSource({"Year 1,Pit", "Year 15,Mill"})
  void theBottleneckOfTheChosenYearIsMarked(String year, String bottleneck)
      throws BadInputException, CoreException {
    Diagram diagram =
        DiagramBuilder.describe(
            DiagramKind.of("cutoff").orElseThrow(),
            Studies.read(EXAMPLE),
            Optional.of(Studies.answer(EXAMPLE).report()),
            List.of(new Choice("Year", List.of(), year)),
            Set.of());

    assertThat(diagram.nodes())
        .filteredOn(node -> node.weight() == Node.Weight.LIMITING)
        .extracting(node -> node.caption().title())
        .contains(bottleneck)
        .doesNotContain("Market");
  }
}
