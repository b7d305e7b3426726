package org.millwright.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.diagram.Diagram;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.DiagramKind;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Part;
import org.millwright.diagram.Tool;
import org.millwright.diagram.scene.Picture;
import org.millwright.diagram.scene.Placements;
import org.millwright.diagram.scene.Scene;
import org.millwright.model.core.Study;
import org.millwright.model.file.ModelFile;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Value;
import org.millwright.optimise.Catalog;
import org.millwright.report.Report;

/** What every kind's diagram must do, checked by making its own edits at random. */
public final class DiagramChecks {
  private static final int EDITS = 40;

  private DiagramChecks() {}

  /**
   * Checks that a solved study, and each state that random edits lead it to, valid or not, can be
   * validated, described without being changed, laid out with no overlaps, painted, saved and read
   * back.
   */
  public static void survivesRandomEdits(Path path, long seed, Path scratch)
      throws BadInputException, CoreException, IOException {
    Study study = Studies.read(path);
    DiagramKind kind = DiagramKind.of(StudySchema.of(study.eClass()).kind()).orElseThrow();
    Optional<Report> result = Optional.of(Studies.answer(path).report());
    Random random = new Random(seed);
    for (int step = 0; step < EDITS; step++) {
      Study before = EcoreUtil.copy(study);
      Diagram diagram = DiagramBuilder.describe(kind, study, result, List.of(), Set.of());
      assertThat(EcoreUtil.equals(before, study)).as("Describing leaves the study alone").isTrue();
      Scene scene = Scene.of(diagram, Placements.read(study));
      requireNoOverlaps(scene, study.getPlacements().isEmpty());
      Picture.of(scene).writeSvg(OutputStream.nullOutputStream());
      if (step > EDITS / 2) {
        Placements.write(study, scene.spots());
      }
      List<Edit> edits = edits(diagram, random);
      Edit edit = edits.get(random.nextInt(edits.size()));
      edit.change()
          .apply(
              edit.question()
                  .map(question -> answer(question.column(), study, random))
                  .orElse(Value.EMPTY));
      result = Optional.empty();
      Problems problems = new Problems();
      try {
        new Catalog().validate(study, problems);
      } catch (BadInputException e) {
        assertThat(problems.hasErrors()).isTrue();
      }
    }
    Picture picture =
        Picture.of(
            Scene.of(
                DiagramBuilder.describe(kind, study, result, List.of(), Set.of()),
                Placements.read(study)));
    UserFiles.write(scratch.resolve("edited.png"), picture::writePng);
    assertThat(ImageIO.read(scratch.resolve("edited.png").toFile()).getWidth())
        .isEqualTo(2 * picture.width());
    ModelFile.save(study, scratch.resolve("edited.study"));
    assertThat(Placements.read(ModelFile.load(scratch.resolve("edited.study"))).values())
        .containsExactlyInAnyOrderElementsOf(Placements.read(study).values());
  }

  private static void requireNoOverlaps(Scene scene, boolean isAutomatic) {
    List<Rectangle> boxes = scene.diagram().nodes().stream().map(scene::box).toList();
    boxes.forEach(box -> assertThat(boxes.stream().filter(box::intersects)).hasSize(1));
    assertThat(isAutomatic && scene.hasTangledLanes()).as("Lanes overlap").isFalse();
  }

  /** Returns the edits of one sort, so that the few tools are used as often as the many edges. */
  private static List<Edit> edits(Diagram diagram, Random random) {
    Stream<Part> parts = Stream.concat(diagram.allNodes().stream(), diagram.edges().stream());
    List<Edit> tools = diagram.tools().stream().map(Tool::edit).toList();
    List<Edit> edits =
        switch (random.nextInt(5)) {
          case 0 -> parts.flatMap(part -> part.change().stream()).toList();
          case 1 -> parts.flatMap(part -> part.removal().stream()).toList();
          case 2 ->
              diagram.allNodes().stream()
                  .flatMap(
                      from ->
                          diagram.allNodes().stream()
                              .flatMap(to -> diagram.connections().apply(from, to).stream()))
                  .toList();
          default -> tools;
        };
    return edits.isEmpty() ? tools : edits;
  }

  private static Value answer(Column column, Study study, Random random) {
    List<String> words = column.suggestions(study);
    if (column.isNumeric()) {
      return Value.of(random.nextInt(60) - 5);
    }
    boolean takesAnyText =
        column.type() == Column.Type.TEXT && (words.isEmpty() || random.nextInt(4) == 0);
    return Value.of(
        takesAnyText
            ? "<نام & " + random.nextInt(5) + ">"
            : words.get(random.nextInt(words.size())));
  }
}
