package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.junit.jupiter.api.Test;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Value;
import org.millwright.report.Figure;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.editor.Pages;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.results.DialPage;
import org.millwright.workbench.results.PackedPage;

class BlockModelTest extends WorkbenchCase {
  @Test
  void theFiguresFollowACutoffThatIsDragged() {
    example("cutoff-open-pit");
    turnTo(Pages.DIAL);
    DialPage page =
        Editors.active().orElseThrow().pages().page(Pages.DIAL, DialPage.class).orElseThrow();
    Canvas canvas =
        Desk.all(Desk.window(), Canvas.class).stream()
            .filter(each -> each.getClass() == Canvas.class)
            .max(Comparator.comparingInt(each -> each.getSize().y))
            .orElseThrow();
    List<Figure> best = page.figures();

    Desk.drag(
        canvas,
        new Point(canvas.getSize().x * 3 / 4, 200),
        new Point(canvas.getSize().x * 3 / 4, 200));

    assertThat(number(page.figures().get(0))).isGreaterThan(number(best.get(0)));
    assertThat(number(page.figures().get(1))).isLessThan(number(best.get(1)));
    Desk.press("Back");
    assertThat(page.figures()).isEqualTo(best);
  }

  @Test
  void blocksAreLoadedSolvedSavedAndUndone() throws BadInputException, IOException {
    StudyEditor editor = open(Studies.write(scratch, GeneratedStudies.cutoff(300, 3, 1)));
    Path blocks =
        Files.writeString(scratch.resolve("model.csv"), "Grade;Tonnes\n0,9;5000000\n0,1;7000000\n");
    turnTo(Pages.PACKED);

    editor.pages().page(Pages.PACKED, PackedPage.class).orElseThrow().load(blocks);
    Desk.settle();
    assertThat(Desk.words(Desk.window())).contains("2 rows");
    Desk.press("Optimise");
    assertThat(result().figure("milled")).isCloseTo(5e6, within(1e-3));

    Desk.command("undo");
    assertThat(editor.saveTo(scratch.resolve("pit.study"))).isTrue();
    Study saved = Studies.read(scratch.resolve("pit.study"));
    assertThat(StudySchema.of(saved.eClass()).packedTables().get(0).rows(saved)).hasSize(300);
  }

  private static double number(Figure figure) {
    return ((Value.Numeric) figure.value()).number();
  }
}
