package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.millwright.model.file.ModelFile;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Catalog;
import org.millwright.report.Block;
import org.millwright.report.Report;
import org.millwright.report.chart.XyChart;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;
import org.millwright.workbench.editor.Exports;
import org.millwright.workbench.editor.Pages;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.grid.Grid;
import org.millwright.workbench.results.ReportCanvas;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Commands;

class RunningTest extends WorkbenchCase {
  @Test
  void stopKeepsTheBestSoFarAndEndsEveryThread() {
    StudySession session =
        open(Studies.write(scratch, GeneratedStudies.cable(900, 25, 1))).session();
    Desk.choose("60 min");
    Desk.press(Desk.window(), "Optimise");
    Desk.until(() -> Desk.words(Desk.window()).contains(" · best "));
    assertThat(solverThreads()).isNotEmpty();
    Desk.press("Stop");

    assertThat(result().messages()).contains("stopped early").doesNotContain("did not stop");
    assertThat(session.runs().answer().orElseThrow().table("cuts").orElseThrow().rows())
        .hasSize(900);
    assertThat(solverThreads()).isEmpty();
  }

  @Test
  void anEditOutdatesARunUntilItIsUndoneAndRunsAreCompared() {
    example("glaze-porcelain");
    turnTo(Pages.SETTINGS);
    Desk.press("Optimise");
    Desk.enter("Max cost (per kg)", "160");
    assertThat(Desk.words(Desk.window())).contains("Out of date");
    Desk.command("undo");
    assertThat(Desk.words(Desk.window())).doesNotContain("Out of date");

    Desk.command("redo");
    Desk.press("Optimise again");
    Desk.choose("Compare with Run 1");

    Reading both = new Reading(Desk.only(ReportCanvas.class).report().orElseThrow());
    assertThat(both.cell("runs", "Run 1", "cost")).isCloseTo(163.88, within(0.005));
    assertThat(both.cell("runs", "Run 2", "cost")).isCloseTo(160, within(1e-6));
    assertThat(both.cell("recipe_changes", "Run 2", "before")).isPositive();
    assertThat(both.texts("input_changes", "input")).containsExactly("max_cost");
    assertThat(both.numbers("input_changes", "after")).containsExactly(160.0);
  }

  @Test
  void aStudyWithErrorsIsNotSolvedButShowsTheFirst() {
    StudyEditor editor = example("cable-sabzevar");
    Desk.enter("Kerf (mm) *", "");
    Desk.press("Optimise");

    assertThat(editor.session().runs().all()).isEmpty();
    assertThat(editor.pages().current()).isEqualTo(Pages.SETTINGS);
    assertThat(Desk.words(Desk.window())).contains("1 error to mend", "“Kerf” is not set");
  }

  @Test
  void anInfeasibleStudyTurnsToTheReason() {
    StudyEditor editor = example("glaze-porcelain");
    Desk.enter("Max cost (per kg)", "100");
    Desk.press("Optimise");

    assertThat(editor.pages().current()).isEqualTo(Pages.RESULTS);
    assertThat(result().messages()).contains("max_cost");
  }

  @Test
  void aSolverThatFailsIsNamedAndCostsNothing() throws BadInputException {
    Path file = scratch.resolve("shop.study");
    ModelFile.save(new Catalog().kind("shop").orElseThrow().starter(), file);
    open(file);
    Desk.choose("Rogue");

    assertThat(dialogs.answer("OK", () -> Desk.press("Optimise")))
        .contains("The solver “Rogue”")
        .doesNotContain("\tat ");
    Desk.choose("Subsets");
    Desk.press("Optimise");
    assertThat(result().figure("objective")).isEqualTo(5 + 4);
  }

  @Test
  void aSweepRunsFromItsDialog() {
    example("cable-sabzevar");
    dialogs.work(
        dialog -> {
          Combo input = Desk.all(dialog, Combo.class).get(0);
          input.select(input.indexOf("Lengths"));
          input.notifyListeners(SWT.Selection, new Event());
          Desk.field(dialog, "From").setText("3");
          Desk.field(dialog, "To").setText("5");
          Desk.press(dialog, "Sweep");
        },
        () -> Commands.run("sweep"));

    assertThat(result().numbers("sweep", "value")).containsExactly(3.0, 4.0, 5.0);
    assertThat(result().numbers("sweep", "objective").get(1)).isCloseTo(0.0092921, within(1e-7));
  }

  @Test
  void nudgingAShareMovesTheFormulaAndKeepsTheHundred() {
    StudyEditor editor = example("glaze-porcelain");
    Desk.press("Optimise");
    turnTo(Pages.ADJUST);
    IntStream.range(0, 3)
        .forEach(step -> Desk.key(Desk.only(Grid.class), SWT.ARROW_DOWN, SWT.NONE));
    Scale slider = Desk.only(Scale.class);
    for (int steps : new int[] {20, 30}) {
      slider.setSelection(slider.getSelection() + steps);
      slider.notifyListeners(SWT.Selection, new Event());
    }

    Report live = Desk.only(ReportCanvas.class).report().orElseThrow();
    double silica = new Reading(live).cell("formula", "SiO2", "achieved");
    XyChart stull = (XyChart) ((Block.Illustration) live.sections().get(1).blocks().get(0)).chart();
    assertThat(silica).isGreaterThan(3.2);
    assertThat(stull.series())
        .filteredOn(series -> series.name().equals("This recipe"))
        .extracting(series -> series.points().get(0).x())
        .containsExactly(silica);

    Desk.command("undo");
    assertThat(
            new Reading(Desk.only(ReportCanvas.class).report().orElseThrow())
                .cell("formula", "SiO2", "achieved"))
        .isCloseTo(2.9, within(1e-9));
    Desk.command("redo");
    Desk.press("Keep as a run");
    assertThat(result().cell("recipe", "Quartz", "percent")).isEqualTo(37.7);
    assertThat(result().brokenRules()).doesNotContain("total");
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void theExportedReportHoldsTheResultAndItsDiagram() throws BadInputException {
    StudyEditor editor = example("glaze-porcelain");
    Desk.press("Optimise");
    new Exports(editor).writeReport(scratch.resolve("report.html"));

    assertThat(scratch.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Proved optimal", "<h2>Diagram</h2>", ">Glass formers</text>");
  }

  /** Returns the threads that are running a solver's code. */
  static List<Thread> solverThreads() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(
            thread ->
                Arrays.stream(thread.getValue())
                    .anyMatch(frame -> frame.getClassName().contains(".solver.")))
        .map(Map.Entry::getKey)
        .toList();
  }
}
