package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Value;
import org.millwright.report.Figure;
import org.millwright.report.chart.Solid;
import org.millwright.testkit.GeneratedPit;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.editor.Exports;
import org.millwright.workbench.editor.Pages;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.results.DialPage;
import org.millwright.workbench.results.PackedPage;
import org.millwright.workbench.results.SolidPage;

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
  void anExportIsLoadedSolvedAndSeenInSections() throws BadInputException, IOException {
    Path folder = new GeneratedPit(16, 14, 7, 1).write(scratch, "");
    Path export = Files.move(folder.resolve("blocks.csv"), scratch.resolve("export.csv"));
    StudyEditor editor = open(folder);
    turnTo(Pages.PACKED);
    editor.pages().page(Pages.PACKED, PackedPage.class).orElseThrow().load(export);
    Desk.settle();
    turnTo(Pages.SOLID);
    SolidPage page = editor.pages().page(Pages.SOLID, SolidPage.class).orElseThrow();
    assertThat(page.slice().orElseThrow().solid().layers())
        .map(Solid.Layer::label)
        .containsExactly("Grade of Cu (%)", "Grade of Au (g/t)");

    Desk.command("optimise");
    Desk.choose("Plan");
    Desk.choose("Shell");
    Scale slider = Desk.only(Scale.class);
    slider.setSelection(2);
    slider.notifyListeners(SWT.Selection, new Event());
    assertThat(page.slice().orElseThrow().title()).isEqualTo("Plan at z = 930");
    new Exports(editor).writeReport(scratch.resolve("report.html"));
    assertThat(scratch.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Proved optimal", "by shell.", "by year.");
  }

  @Test
  void aSettingOfTheScheduleBringsItsSolver() {
    example("cutoff-open-pit");
    turnTo(Pages.SETTINGS);
    Desk.enter("Horizon in years", "6");
    Desk.command("optimise");
    assertThat(result().numbers("policy", "year")).hasSize(6);
    assertThat(result().messages()).contains("runs to the horizon");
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
