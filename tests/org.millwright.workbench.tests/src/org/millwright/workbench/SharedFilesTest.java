package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.schema.Cells;
import org.millwright.model.schema.SharedPart;
import org.millwright.tables.StudyFiles;
import org.millwright.testkit.Studies;
import org.millwright.workbench.diagram.DiagramHand;
import org.millwright.workbench.editor.Pages;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.session.Folders;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Ui;

class SharedFilesTest extends WorkbenchCase {
  @Test
  void anEditOfTheSharedFileReachesTheStudyAndOutdatesItsResult() throws BadInputException {
    StudySession day = extracted("cable-sabzevar");
    Desk.command("optimise");
    assertThat(day.answer()).isPresent();

    StudyEditor catalogue = open(scratch.resolve("shared.study"));
    assertThat(catalogue.pages().ids())
        .containsExactly(Pages.DIAGRAM, Pages.SETTINGS, Pages.TABLES);
    turnTo(Pages.SETTINGS);
    Desk.enter("Kerf (mm) *", "3");
    Desk.until(() -> Cells.settings(day.study()).text("kerf_mm").equals("3"));
    assertThat(day.answer()).isEmpty();
    assertThat(day.isDirty()).isFalse();

    Ui.page().closeEditor(catalogue, false);
    Desk.until(() -> Cells.settings(day.study()).text("kerf_mm").equals("1"));
    assertThat(scratch.resolve("day.study")).content().doesNotContain("kerf", "<cables");
  }

  @ParameterizedTest
  @ValueSource(strings = {"casting-day", "cutoff-open-pit", "glaze-porcelain", "planning-tiles"})
  void aSharedModelOpensAloneWithItsDiagramAndSavesAsItWas(String example)
      throws BadInputException, IOException {
    Study study = Studies.read(Folders.examples().resolve(example));
    for (SharedPart part : SharedPart.of(study.eClass())) {
      Path file = scratch.resolve(part.id() + ".study");
      StudyFiles.writeShared(study, part, file);
      String written = Files.readString(file);
      StudyEditor editor = open(file);
      assertThat(new DiagramHand().titles())
          .isNotEmpty()
          .doesNotContain("Demand", "Target formula");
      editor.pages().ids().forEach(WorkbenchCase::turnTo);
      assertThat(editor.session().checker().findings().errors()).isZero();
      assertThat(Desk.words(Desk.window())).contains("A shared " + part.noun());
      assertThat(editor.save()).isTrue();
      assertThat(file).hasContent(written);
    }
  }

  @Test
  void changingASharedTableIsPointedOutAndNeverWritesTheSharedFile()
      throws BadInputException, IOException {
    StudySession day = extracted("cable-sabzevar");
    String shared = Files.readString(scratch.resolve("shared.study"));
    new DiagramHand().create("Cable", "Choke");
    Desk.until(() -> Desk.words(Desk.window()).contains("no longer takes it from shared.study"));
    Desk.command("save");
    assertThat(scratch.resolve("day.study")).content().contains("Choke").doesNotContain("kerf");
    assertThat(scratch.resolve("shared.study")).hasContent(shared);
    day.undo();
    Desk.command("save");
    assertThat(scratch.resolve("day.study")).content().doesNotContain("Choke", "<cables");
  }

  @Test
  void aDamagedSharedFileChangesNothingAndALostOneCanBeReplaced()
      throws BadInputException, IOException {
    StudySession day = extracted("casting-day");
    Path moved = Files.copy(scratch.resolve("shared.study"), scratch.resolve("moved.study"));
    List<String> cells = Studies.cells(day.study());
    Files.writeString(scratch.resolve("shared.study"), "<?xml version=\"1.0\"?><half");
    Desk.until(() -> Desk.words(Desk.window()).contains("the study keeps what it had"));
    assertThat(Studies.cells(day.study())).isEqualTo(cells);

    Ui.page().closeAllEditors(false);
    Files.delete(scratch.resolve("shared.study"));
    StudySession orphan = open(scratch.resolve("day.study")).session();
    assertThat(Desk.words(Desk.window()))
        .contains("The study uses 'shared.study', but there is no file");
    orphan.sharing().use(moved);
    Desk.settle();
    assertThat(orphan.checker().findings().all()).isEmpty();
    assertThat(Studies.cells(orphan.study())).isEqualTo(cells);
  }

  /** Opens an example as day.study, with its first shared model in shared.study. */
  private StudySession extracted(String example) throws BadInputException {
    StudyEditor editor = example(example);
    editor
        .session()
        .sharing()
        .extract(
            SharedPart.of(editor.session().study().eClass()).get(0),
            scratch.resolve("shared.study"));
    assertThat(editor.saveTo(scratch.resolve("day.study"))).isTrue();
    Desk.settle();
    return editor.session();
  }
}
