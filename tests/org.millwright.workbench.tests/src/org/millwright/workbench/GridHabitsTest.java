package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.millwright.model.core.NamedElement;
import org.millwright.testkit.Studies;
import org.millwright.workbench.editor.Pages;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.grid.Grid;

class GridHabitsTest extends WorkbenchCase {
  private StudyEditor editor;
  private Grid grid;

  @BeforeEach
  void openTheGrid() {
    editor =
        open(
            Studies.write(
                scratch,
"""
[study]
setting,value
kind,cable
[cables]
cable,length_m,quantity
Brake 10,1.5,300
Clutch,2,100
Brake 2,0.75,200
"""));
    turnTo(Pages.TABLES);
    grid = Desk.only(Grid.class);
  }

  @Test
  void sortingAndFilteringLeaveTheStudyAloneAndEditsReachTheRowsShown() {
    grid.sort(0);
    assertThat(names()).containsExactly("Brake 2", "Brake 10", "Clutch");
    grid.sort(2);
    grid.sort(2);
    assertThat(names()).containsExactly("Brake 10", "Brake 2", "Clutch");
    grid.filter("brake");
    assertThat(names()).containsExactly("Brake 10", "Brake 2");
    assertThat(editor.isDirty()).isFalse();

    grid.deleteRows();
    assertThat(cells("cables", "cable")).containsExactly("Clutch");
  }

  @Test
  void aSumIsTypedFilledDownAndAddedUp() {
    IntStream.of(SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, '=')
        .forEach(key -> Desk.key(grid, key, SWT.NONE));
    Desk.answer(grid, "=300*1.1", SWT.CR);
    Desk.key(grid, SWT.ARROW_UP, SWT.NONE);
    Desk.key(grid, SWT.ARROW_DOWN, SWT.SHIFT);
    assertThat(Desk.words(Desk.window())).contains("Sum 430");
    grid.fillDown();

    assertThat(cells("cables", "quantity")).containsExactly("330", "330", "200");
  }

  @Test
  void replacingAllIsOneStep() {
    dialogs.work(
        dialog -> {
          Desk.field(dialog, "Find").setText("brake");
          Desk.field(dialog, "Replace with").setText("Choke");
          Desk.press(dialog, "Replace all");
          Desk.press(dialog, "Close");
        },
        grid::find);

    assertThat(cells("cables", "cable")).containsExactly("Choke 10", "Clutch", "Choke 2");
    Desk.command("undo");
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void whatGoesWithARowIsListedFirst() {
    example("casting-day");
    turnTo(Pages.TABLES);

    assertThat(dialogs.answer("Cancel", Desk.only(Grid.class)::deleteRows))
        .contains("Transfers: 4 rows are deleted");
    assertThat(cells("machines", "machine")).startsWith("EAF1");
  }

  private List<String> names() {
    grid.selectAll();
    return grid.selectedRows().stream().map(row -> ((NamedElement) row).getName()).toList();
  }
}
