package org.millwright.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.millwright.diagram.Diagram;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.DiagramKind;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.scene.Scene;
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
    Diagram diagram = unsolved(EXAMPLE);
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

  @Test
  void theLaneOfOrdersCountsThoseLeftOut() throws BadInputException, CoreException {
    assertThat(unsolved(EXAMPLE).nodes())
        .filteredOn(node -> node.lane().title().equals("10 of 11 orders"))
        .hasSize(10);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void anEdgeThatSkipsALevelGoesRoundItsProducts(long seed)
      throws BadInputException, CoreException {
    Random random = new Random(seed);
    StringBuilder products =
        new StringBuilder(FactoryRulesTest.SHOP + "Pump,,,,,,,,,,,\nCasting,,,,,,,,,,,\n");
    StringBuilder bill = new StringBuilder("[components]\n");
    for (int part = 0; part < 20; part++) {
      products.append("P" + part + ",,,,,,,,,,,\n");
      for (int user = 0; user < part; user++) {
        bill.append(random.nextInt(5) == 0 ? "P" + user + ",P" + part + ",1\n" : "");
      }
    }
    Scene scene = Scene.of(unsolved(Studies.write(scratch, products.toString() + bill)), Map.of());

    assertThat(scene.diagram().edges())
        .anyMatch(edge -> !scene.bends(edge).isEmpty())
        .allSatisfy(edge -> assertThat(crossed(scene, edge)).isEmpty());
  }

  /** Returns the nodes that straight lines through the bends of an edge would cross. */
  private static List<Node> crossed(Scene scene, Edge edge) {
    Map<NodeId, Rectangle> boxes =
        scene.diagram().nodes().stream().collect(Collectors.toMap(Node::id, scene::box));
    Rectangle from = boxes.get(edge.ends().from());
    Rectangle to = boxes.get(edge.ends().to());
    List<Point2D> points = new ArrayList<>(scene.bends(edge));
    points.add(0, new Point2D.Double(from.getMaxX() + 1, from.getCenterY()));
    points.add(new Point2D.Double(to.getMinX() - 1, to.getCenterY()));
    return scene.diagram().nodes().stream()
        .filter(
            node ->
                IntStream.range(1, points.size())
                    .anyMatch(
                        next ->
                            new Line2D.Double(points.get(next - 1), points.get(next))
                                .intersects(scene.box(node))))
        .toList();
  }

  private static Diagram unsolved(Path study) throws BadInputException, CoreException {
    return DiagramBuilder.describe(
        DiagramKind.of("planning").orElseThrow(),
        Studies.read(study),
        Optional.empty(),
        List.of(),
        Set.of());
  }
}
