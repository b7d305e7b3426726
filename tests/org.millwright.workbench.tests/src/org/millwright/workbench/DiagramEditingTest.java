package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.millwright.diagram.scene.Spot;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;
import org.millwright.workbench.diagram.DiagramHand;
import org.millwright.workbench.editor.Pages;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Ui;

class DiagramEditingTest extends WorkbenchCase {
  @Test
  void aGlazeIsDrawnFromNothingAndSolved() throws BadInputException {
    openEmpty("glaze");
    DiagramHand hand = new DiagramHand();
    for (String[] line :
        new String[][] {
          {"Whiting", "cao", "CaO", "56.077", "1"}, {"Quartz", "SiO2", "SiO2", "60,0840", "2"}
        }) {
      hand.create("Material", line[0]);
      hand.create("Oxide", line[1]);
      hand.connect(line[0], line[2]);
      hand.type(line[3]);
      hand.connect(line[2], "Target formula");
      hand.type(line[4]);
    }
    Desk.press("Optimise");

    // Each material holds a mole in 100 g, so the recipe is the formula.
    assertThat(hand.node("Whiting").caption().figure()).isEqualTo("33.33 %");
    assertThat(hand.node("Quartz").caption().figure()).isEqualTo("66.67 %");
    assertThat(hand.scene().hasTangledLanes()).isFalse();
  }

  @Test
  void aLineThatIsDrawnFromNothingKeepsItsOrderAndItsProductPassesEachStage()
      throws BadInputException {
    openEmpty("planning");
    DiagramHand hand = new DiagramHand();
    hand.create("Stage", "Press");
    hand.create("Product", "Tile");
    hand.create("Stage", "Kiln");

    assertThat(
            Stream.of("Raw input", "Press", "Kiln", "Stock")
                .map(title -> hand.spot(title).y())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(cells("operations", "stage")).containsExactly("Press", "Kiln");
  }

  @Test
  void anEmptySettingSaysWhatItMeans() throws BadInputException {
    StudyEditor editor = openEmpty("cable");
    turnTo(Pages.SETTINGS);

    assertThat(Desk.words(Desk.window()))
        .contains(
            "Still to fill in", editor.session().schema().setting("lengths").orElseThrow().help());
  }

  @Test
  void theRightArrowCompletesAKnownWord() {
    example("glaze-porcelain");
    DiagramHand hand = new DiagramHand();
    Desk.press("Oxide");
    Desk.drag(hand.canvas(), new Point(100, 60), new Point(100, 60));
    Text prompt = Desk.all(hand.canvas(), Text.class).get(0);
    prompt.append("sr");
    prompt.setSelection(2);
    Desk.key(prompt, SWT.ARROW_RIGHT, SWT.NONE);
    Desk.key(prompt, SWT.CR, SWT.NONE);

    assertThat(cells("oxides", "oxide")).endsWith("SrO");
  }

  @Test
  void onlyLegalConnectionsAreMade() {
    StudyEditor editor = example("glaze-porcelain");
    DiagramHand hand = new DiagramHand();
    hand.connect("Quartz", "Whiting");
    hand.connect("Quartz", "Target formula");
    hand.connect("CaO", "Quartz");

    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void renamingDeletingAndTickingAreUndoneInTurn() {
    StudyEditor editor = example("glaze-porcelain");
    DiagramHand hand = new DiagramHand();
    Study before = EcoreUtil.copy(editor.session().study());
    hand.click("Quartz");
    Desk.key(hand.canvas(), SWT.F2, SWT.NONE);
    hand.type("Flint");
    hand.tick("Kaolin");
    hand.click("Whiting");
    Desk.key(hand.canvas(), SWT.DEL, SWT.NONE);
    hand.clickEdge("ZnO", "Target formula");
    Desk.key(hand.canvas(), SWT.DEL, SWT.NONE);

    assertThat(cells("materials", "material"))
        .contains("Flint")
        .doesNotContain("Quartz", "Whiting");
    assertThat(cells("materials", "selected")).startsWith("no", "");
    assertThat(cells("target", "oxide")).hasSize(8).doesNotContain("ZnO");

    IntStream.range(0, 4).forEach(step -> Desk.command("undo"));
    assertThat(EcoreUtil.equals(before, editor.session().study())).isTrue();
    assertThat(editor.isDirty()).isFalse();
    assertThat(hand.titles()).contains("Quartz", "Whiting");
  }

  @Test
  void aMovedNodeStaysThroughSavingAndLeavesTheResultCurrent() {
    StudyEditor editor = example("cable-sabzevar");
    Desk.press("Optimise");
    DiagramHand hand = new DiagramHand();
    Spot automatic = hand.spot("Paykan clutch");
    Point from = hand.middle("Paykan clutch");
    Desk.drag(hand.canvas(), from, new Point(from.x - 50, from.y));
    Spot moved = hand.spot("Paykan clutch");

    assertThat(moved).isEqualTo(automatic.moved((int) Math.round(-50 / hand.zoom()), 0));
    assertThat(editor.session().runs().answer()).isPresent();

    Path file = scratch.resolve("moved.study");
    assertThat(editor.saveTo(file)).isTrue();
    Ui.page().closeAllEditors(true);
    open(file);
    DiagramHand again = new DiagramHand();
    assertThat(again.spot("Paykan clutch")).isEqualTo(moved);

    Desk.press("Lay out");
    assertThat(again.spot("Paykan clutch").x()).isEqualTo(again.spot("Deluxe handbrake").x());
  }

  @Test
  void aCableIsJoinedToTheCasingThatItIsCutFromToday() {
    example("cable-sabzevar");
    DiagramHand hand = new DiagramHand();
    hand.create("Allowed casing", "3200 cm");
    hand.connect("Paykan handbrake, improved", "32 m");

    assertThat(cells("allowed", "casing_m")).containsExactly("32");
    assertThat(cells("cables", "current_casing_m")).startsWith("32", "");
  }

  @Test
  void aLargeStudyIsFoldedUntilARowIsSelected() {
    StudySession session =
        open(Studies.write(scratch, GeneratedStudies.glaze(600, 10, 1))).session();
    DiagramHand hand = new DiagramHand();
    assertThat(hand.titles()).contains("590 more").doesNotContain("M500");

    session
        .selection()
        .set(List.of(session.schema().tables().get(0).rows(session.study()).get(499)));
    Desk.settle();
    assertThat(hand.titles()).contains("589 more", "M500");
  }
}
