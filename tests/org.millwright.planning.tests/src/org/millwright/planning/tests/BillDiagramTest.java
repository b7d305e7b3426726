package org.millwright.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.diagram.Diagram;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.DiagramKind;
import org.millwright.diagram.Node;
import org.millwright.model.problem.BadInputException;
import org.millwright.planning.model.PlanningStudy;
import org.millwright.testkit.DiagramChecks;
import org.millwright.testkit.Studies;

class BillDiagramTest {
  private static final Path EXAMPLE = Studies.projectFile("examples/planning-pump-works");

  @TempDir Path scratch;

  @Test
  void survivesRandomEdits() throws BadInputException, CoreException, IOException {
    DiagramChecks.survivesRandomEdits(EXAMPLE, 1, scratch);
  }

  @Test
  void aProductCannotBeConnectedIntoItsOwnComponent() throws BadInputException, CoreException {
    Diagram diagram =
        DiagramBuilder.describe(
            DiagramKind.of("planning").orElseThrow(),
            Studies.read(EXAMPLE),
            Optional.empty(),
            List.of(),
            Set.of());
    Map<String, Node> nodes =
        diagram.nodes().stream()
            .collect(Collectors.toMap(node -> node.caption().title(), node -> node));
    assertThat(
            Stream.of("Casting", "Housing", "Sump pump")
                .map(name -> nodes.get(name).lane().title()))
        .containsExactly("Bought", "Level 1", "End products");
    assertThat(diagram.connections().apply(nodes.get("Sump pump"), nodes.get("Casting"))).isEmpty();
    assertThat(diagram.connections().apply(nodes.get("Seal kit"), nodes.get("Housing")))
        .isPresent();
  }

  @Test
  void selectingAnOrderShowsTheLotsThatServeIt() throws BadInputException, CoreException {
    Path path =
        Studies.write(
            scratch,
            FactoryRulesTest.SHOP
                + "Pump,,,,5,,,,,,,\nCasting,,,,6,,,,1,,,\n[firm]\nproduct,period,raw_input\nPump,W1,0\nPump,W2,7\nPump,W3,0\nCasting,W1,8\nCasting,W2,0\n");
    PlanningStudy study = (PlanningStudy) Studies.read(path);

    Diagram diagram =
        DiagramBuilder.describe(
            DiagramKind.of("planning").orElseThrow(),
            study,
            Optional.of(Studies.answer(path).report()),
            List.of(),
            Set.of(study.getDemand().get(1)));

    assertThat(diagram.nodes())
        .extracting(node -> node.description().replace('\n', '|'))
        .containsExactlyInAnyOrder(
            "Demand|due W2 · on time|6",
            "Pump|opening stock|1",
            "Pump|lot of 7 in W2|5",
            "Casting|opening stock|6",
            "Casting|order of 8 in W1|4");
    assertThat(diagram.edges()).hasSize(4);
  }
}
