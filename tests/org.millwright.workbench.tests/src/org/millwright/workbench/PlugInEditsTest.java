package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.ExecutionEvent;
import org.junit.jupiter.api.Test;
import org.millwright.cable.model.CableStudy;
import org.millwright.model.schema.Cells;
import org.millwright.model.value.Value;
import org.millwright.testkit.Studies;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.StudyCommand;
import org.millwright.workbench.session.StudySession;

class PlugInEditsTest extends WorkbenchCase {
  @Test
  void aCommandReadsTheResultAndEditsWithUndo() {
    example("cable-sabzevar");
    StudyCommand adopt =
        new StudyCommand() {
          @Override
          protected boolean appliesTo(OpenStudy study) {
            return study.answer().isPresent();
          }

          @Override
          protected void run(OpenStudy study) {
            Map<String, Double> casings =
                study.answer().orElseThrow().table("cuts").orElseThrow().numbers("casing_m");
            study.edit(
                "Adopt",
                () ->
                    Cells.rows(study.study(), "cables")
                        .forEach(
                            cable ->
                                cable.set(
                                    "current_casing_m",
                                    Value.of(casings.get(cable.text("cable"))))));
          }
        };
    assertThat(adopt.isEnabled()).isFalse();
    Desk.command("optimise");
    adopt.execute(new ExecutionEvent());
    assertThat(cells("cables", "current_casing_m")).startsWith("34.923", "30.6");
    Desk.command("undo");
    assertThat(cells("cables", "current_casing_m")).containsOnly("");
    assertThat(adopt.isEnabled()).isTrue();
  }

  @Test
  void aCommandThatFailsHalfWayIsNamedAndChangesNothing() {
    StudySession session = example("cable-sabzevar").session();
    StudyCommand faulty =
        new StudyCommand() {
          @Override
          protected void run(OpenStudy study) {
            study.edit(
                "Spoil",
                () ->
                    List.of("lengths", "lenghts")
                        .forEach(name -> Cells.settings(study.study()).set(name, Value.of(9))));
          }
        };
    assertThat(dialogs.answer("OK", () -> faulty.execute(new ExecutionEvent())))
        .contains("failed in this command", "Did you mean lengths?");
    assertThat(Cells.settings(session.study()).text("lengths")).isEqualTo("4");
  }

  @Test
  void changesMadePastTheHistoryBecomeOneEdit() {
    StudySession session = example("cable-sabzevar").session();
    Desk.command("optimise");
    List<String> before = Studies.cells(session.study());
    CableStudy study = (CableStudy) session.study();
    study.getCables().remove(1);
    study.getCables().get(0).setLength(99);
    study.setKerf(2);
    List<String> after = Studies.cells(study);
    Desk.settle();
    assertThat(Studies.cells(study)).isEqualTo(after);
    assertThat(session.isDirty()).isTrue();
    assertThat(session.answer()).isEmpty();
    assertThat(session.checker().findings().errors()).isOne();
    Desk.command("undo");
    assertThat(Studies.cells(study)).isEqualTo(before);
    Desk.command("redo");
    assertThat(Studies.cells(study)).isEqualTo(after);
  }
}
