package org.millwright.sirius.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.millwright.diagram.Diagram;
import org.millwright.diagram.Node;
import org.millwright.diagram.Symbol;
import org.millwright.diagram.Tool;
import org.millwright.model.core.Study;
import org.millwright.model.file.ModelFile;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.schema.Cells;
import org.millwright.model.value.Value;
import org.millwright.optimise.Catalog;
import org.millwright.sirius.Arrangement;
import org.millwright.sirius.internal.Drawing;
import org.millwright.sirius.tests.Canvas.Shape;
import org.millwright.testkit.Studies;

class ViewpointTest {
  @TempDir Path scratch;

  static List<String> kinds() {
    return new Catalog().kindIds();
  }

  static List<String> examples() {
    return Arrays.stream(
            Studies.projectFile("examples")
                .toFile()
                .listFiles(folder -> new File(folder, "study.csv").exists()))
        .map(File::getName)
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aDesignNamesOnlyWhatExists(String kind) {
    Design design = Design.of(kind);

    assertThat(design.values())
        .filteredOn(value -> value.contains("::"))
        .isNotEmpty()
        .allSatisfy(type -> assertThat(design.type(type)).as(type).isPresent());
    assertThat(design.values())
        .filteredOn(value -> value.startsWith("service:"))
        .isNotEmpty()
        .allSatisfy(call -> assertThat(design.service(call)).as(call).isPresent());
    assertThat(
            design.values().stream()
                .filter(value -> value.startsWith("//@"))
                .flatMap(paths -> Arrays.stream(paths.split(" "))))
        .allSatisfy(path -> assertThat(design.resolve(path)).as(path).isPresent());
    assertThat(design.values())
        .noneMatch(value -> value.startsWith("aql:") || value.startsWith("feature:"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleShowsWhatTheBuiltInEditorShows(String example)
      throws BadInputException, InterruptedException {
    Study study = example(example);
    Design design = Design.of(example.split("-")[0]);
    // A few heats of each route are soon proved.
    if (example.equals("casting-converter")) {
      Cells.rows(study, "heats").stream()
          .filter(heat -> !List.of("H01", "H07", "H19").contains(heat.text("heat")))
          .forEach(heat -> EcoreUtil.remove(heat.element()));
    }
    // So is a pit that may be mined at once.
    if (example.equals("cutoff-copper-hill")) {
      Stream.of("mine_capacity", "mill_capacity")
          .forEach(name -> Cells.settings(study).set(name, Value.EMPTY));
    }
    optimise(design, study);
    Canvas canvas = new Canvas(design, study, true);
    Diagram builtIn = Drawing.of(study).diagram();

    assertThat(design.call(String.class, "service:verdict", study)).startsWith("Proved optimal");
    assertThat(
            canvas.nodes.stream()
                .map(node -> design.call(String.class, "service:tooltip", node.semantic())))
        .containsExactlyInAnyOrderElementsOf(
            builtIn.allNodes().stream().map(Node::description).toList());
    assertThat(canvas.edges).hasSameSizeAs(builtIn.edges());
    for (Shape shape : Stream.concat(canvas.nodes.stream(), canvas.edges.stream()).toList()) {
      org.w3c.dom.Element style = Design.children(shape.mapping(), "style").get(0);
      if (style.hasAttribute("labelExpression")) {
        assertThat(
                design.call(String.class, style.getAttribute("labelExpression"), shape.semantic()))
            .isNotBlank();
        assertThat(Arrangement.of(canvas.diagram).box(shape.view()).isEmpty()).isFalse();
      } else {
        assertThat(
                design.call(
                    Integer.class,
                    style.getAttribute("sizeComputationExpression"),
                    shape.semantic(),
                    shape.view()))
            .isBetween(1, 6);
      }
      Design.children(shape.mapping(), "conditionnalStyles")
          .forEach(
              rule ->
                  assertThat(
                          design.call(
                              Boolean.class,
                              rule.getAttribute("predicateExpression"),
                              shape.semantic(),
                              shape.view()))
                      .isNotNull());
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void thePaletteIsThatOfTheBuiltInEditor(String kind) throws BadInputException {
    Study study = new Catalog().kind(kind).orElseThrow().starter();
    Design design = Design.of(kind);
    List<String> nouns =
        design.all("ownedTools").stream()
            .flatMap(tool -> Design.children(tool, "initialOperation").stream())
            .flatMap(operation -> Design.children(operation, "firstModelOperations").stream())
            .map(let -> let.getAttribute("valueExpression"))
            .filter(noun -> !noun.isEmpty())
            .toList();

    assertThat(nouns)
        .containsExactlyInAnyOrderElementsOf(
            Drawing.of(study).diagram().tools().stream().map(Tool::noun).toList());
    for (String noun : nouns) {
      Study before = EcoreUtil.copy(study);
      design.call(EObject.class, "service:create(word)", study, noun);
      assertThat(EcoreUtil.equals(before, study)).as(noun).isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aToolHasTheSymbolOfTheBuiltInEditor(String kind) throws BadInputException {
    List<Tool> tools =
        Drawing.of(new Catalog().kind(kind).orElseThrow().starter()).diagram().tools();

    assertThat(tools)
        .isNotEmpty()
        .allSatisfy(
            tool ->
                assertThat(Design.of(kind).icon(tool.noun()))
                    .content()
                    .contains(tool.symbol().map(Symbol::outline).orElse("<svg")));
  }

  @Test
  void theResultIsALayerThatAnEditOutdates() throws BadInputException, InterruptedException {
    Study study = new Catalog().kind("cable").orElseThrow().starter();
    Design design = Design.of("cable");
    optimise(design, study);
    int withResult = new Canvas(design, study, true).edges.size();

    assertThat(new Canvas(design, study, false).edges).hasSize(withResult / 2);
    design.call(EObject.class, "service:create(word)", study, "Cable");
    assertThat(design.call(String.class, "service:verdict", study)).contains("has changed");
  }

  @Test
  void propertiesEditACellOfAFileThatTheWorkbenchThenReads() throws BadInputException, IOException {
    Path file = scratch.resolve("a b.study");
    ModelFile.save(new Catalog().kind("cable").orElseThrow().starter(), file);
    Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
    EObject cable = Cells.rows((Study) resource.getContents().get(0), "cables").get(0).element();
    IItemPropertySource properties =
        (IItemPropertySource)
            new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE)
                .adapt(cable, IItemPropertySource.class);
    IItemPropertyDescriptor length = properties.getPropertyDescriptors(cable).get(1);

    length.setPropertyValue(cable, "1250 mm");
    resource.save(Map.of());

    assertThat(length.getDisplayName(cable)).isEqualTo("Length (m)");
    assertThat(Cells.rows(ModelFile.load(file), "cables").get(0).number("length_m")).hasValue(1.25);
    Files.writeString(file, Files.readString(file).replace("Clutch", "Gear"));
    assertThatThrownBy(() -> resource.save(Map.of()))
        .hasMessageContaining("Another editor has changed");
    assertThat(file).content().contains("Gear");
    assertThat(scratch.resolve("a b-from-sirius.study")).exists();
  }

  /** The melt shop's example is too large to prove, so its starter stands in. */
  private static Study example(String name) throws BadInputException {
    return name.equals("casting-day")
        ? new Catalog().kind("casting").orElseThrow().starter()
        : Studies.read(Studies.projectFile("examples/" + name));
  }

  private static void optimise(Design design, Study study) throws InterruptedException {
    design.call(
        EObject.class, "service:optimise(diagram)", study, new Canvas(design, study, true).diagram);
    Job.getJobManager().join(null, null);
  }

  @Test
  void theNoteNamesAnErrorUntilTheNextEdit() throws BadInputException, InterruptedException {
    Study study = example("cable-sabzevar");
    Design design = Design.of("cable");
    Cells cable = Cells.rows(study, "cables").get(2);
    cable.set("length_m", Value.of(40));
    design.call(
        EObject.class, "service:validate(diagram)", study, new Canvas(design, study, true).diagram);
    Job.getJobManager().join(null, null);
    assertThat(design.call(String.class, "service:verdict", study))
        .contains("the longest casing is 35 m");
    cable.set("length_m", Value.of(4));
    assertThat(design.call(String.class, "service:verdict", study)).isEqualTo("Not optimised yet.");
  }

  @Test
  void validateKnowsTheRulesAndNamesTheRow() throws BadInputException {
    Study study = example("cable-sabzevar");
    assertThat(Diagnostician.INSTANCE.validate(study).getChildren()).isEmpty();
    Cells cable = Cells.rows(study, "cables").get(2);
    cable.set("length_m", Value.of(40));
    for (EObject checked : List.of(study, cable.element())) {
      assertThat(Diagnostician.INSTANCE.validate(checked).getChildren())
          .singleElement()
          .satisfies(
              finding -> {
                assertThat(finding.getMessage())
                    .contains("cables, row 3", "the longest casing is 35 m");
                assertThat(finding.getData().get(0)).isSameAs(cable.element());
              });
    }
  }
}
