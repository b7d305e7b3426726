package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.swt.SWT;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.millwright.workbench.editor.Pages;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.grid.Grid;
import org.millwright.workbench.ui.Clipboards;

class CrossGridTest extends WorkbenchCase {
  private StudyEditor editor;

  @BeforeEach
  void openTheTables() {
    editor = example("planning-tiles");
    turnTo(Pages.TABLES);
  }

  @Test
  void aCellIsTypedClearedAndUndone() {
    Desk.press("Demand");
    Grid grid = Desk.only(Grid.class);
    Desk.key(grid, SWT.ARROW_RIGHT, SWT.NONE);
    Desk.key(grid, '7', SWT.NONE);
    Desk.answer(grid, "700", SWT.TAB);
    Desk.key(grid, SWT.DEL, SWT.NONE);
    assertThat(cells("demand", "quantity")).hasSize(35).startsWith("700", "34000");

    Desk.command("undo");
    Desk.command("undo");
    assertThat(cells("demand", "quantity")).hasSize(36).startsWith("24000", "26000");
  }

  @Test
  void aPastedBlockFindsItsRowsAndAddsPeriodsAndStages() {
    Desk.press("Capacity");
    Clipboards.write("Stage\tDec\tNext\nKiln\t1\t2\nPress\t3\t4\nPacking\t5\t6\n");
    Desk.only(Grid.class).paste();

    assertThat(cells("capacity", "stage").stream().distinct())
        .containsExactly("Press", "Dryer", "Glazing", "Kiln", "Packing");
    assertThat(cells("capacity", "period").stream().distinct()).hasSize(13).endsWith("Dec", "Next");
    assertThat(cells("capacity", "hours").get(11)).isEqualTo("3");

    Desk.command("undo");
    assertThat(cells("capacity", "hours")).hasSize(48);
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void movingAStageChangesTheOrderOfTheLine() {
    Desk.press("Capacity");
    Desk.press("Move the selected rows down");
    assertThat(cells("capacity", "stage").stream().distinct()).startsWith("Dryer", "Press");

    Desk.command("undo");
    Desk.press("As a list");
    assertThat(cells("capacity", "stage").stream().distinct()).startsWith("Press", "Dryer");
    assertThat(Desk.only(Grid.class).row().orElseThrow().eClass().getName()).isEqualTo("Capacity");
  }

  @Test
  void theExampleIsSolvedAndDrawn() {
    turnTo(Pages.DIAGRAM);
    Desk.press("Optimise");
    Desk.choose("Aug");

    assertThat(result().figure("saving")).isPositive();
    assertThat(Desk.words(Desk.window())).contains("Units of Wall tile in Aug");
  }
}
