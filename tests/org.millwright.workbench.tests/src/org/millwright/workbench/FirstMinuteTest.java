package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.millwright.optimise.Catalog;
import org.millwright.report.Verdict;
import org.millwright.report.chart.Palette;
import org.millwright.workbench.diagram.DiagramHand;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.editor.Pages;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.results.ReportCanvas;
import org.millwright.workbench.session.Folders;
import org.millwright.workbench.session.Optimiser;
import org.millwright.workbench.ui.Commands;
import org.millwright.workbench.ui.Look;

class FirstMinuteTest extends WorkbenchCase {
  /** Between them, these have every page. */
  private static final Set<String> IN_THE_DARK =
      Set.of("cable-window-frames", "casting-converter", "cutoff-copper-hill", "cutoff-open-pit");

  @Test
  void oneClickOpensAnExampleAndOneMoreSolvesIt() {
    Desk.command("welcome");
    Canvas card =
        Desk.all(Desk.window(), Canvas.class).stream()
            .filter(canvas -> canvas.getCursor() != null)
            .findFirst()
            .orElseThrow();
    Desk.drag(card, new Point(20, 20), new Point(20, 20));
    Desk.press("Optimise");

    assertThat(Desk.words(Desk.window()))
        .contains("Proved optimal. Weighted leftover: 0.0092921 m.");
    assertThat(new DiagramHand().titles()).contains("30.6 m", "30.96 m", "33.498 m", "34.923 m");
    assertThat(Editors.active().orElseThrow().isDirty()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyPageAndViewShowsEveryExample(boolean isDark) throws IOException {
    Look.setDark(isDark);
    Desk.command("showOutline");
    try (Stream<Path> examples = Files.walk(Folders.examples())) {
      for (Path study :
          examples
              .filter(
                  folder ->
                      Files.exists(folder.resolve("study.csv"))
                          && !folder.endsWith("library")
                          && (!isDark || IN_THE_DARK.contains(folder.toFile().getName())))
              .toList()) {
        StudyEditor editor = open(study);
        Optimiser optimiser = editor.session().optimiser();
        Desk.press(Desk.window(), "Optimise");
        // Not every example can be proved, and such a one would use all its time.
        Desk.until(() -> optimiser.progress().filter(progress -> !progress.hasAnswer()).isEmpty());
        optimiser.stop();
        Desk.settle();
        editor.pages().ids().forEach(WorkbenchCase::turnTo);
        assertThat(Desk.only(ReportCanvas.class).report().orElseThrow().verdict().tone())
            .isEqualTo(Verdict.Tone.GOOD);
      }
    }
    assertThat(Look.palette()).isEqualTo(isDark ? Palette.DARK : Palette.LIGHT);
    Look.setDark(false);
  }

  @Test
  void aKindThatTheWorkbenchHasNeverSeenIsCreatedEditedAndSolved() {
    dialogs.work(
        wizard -> {
          org.eclipse.swt.widgets.Table kinds =
              Desk.all(wizard, org.eclipse.swt.widgets.Table.class).get(0);
          kinds.select(new Catalog().kindIds().indexOf("shop"));
          Desk.field(wizard, "Name").setText("Tools & dies");
          Desk.field(wizard, "Folder").setText(scratch.toString());
          Desk.press(wizard, "Finish");
        },
        () -> Commands.run("new"));
    assertThat(scratch.resolve("Tools & dies.study")).isNotEmptyFile();
    assertThat(cells("machines", "stage")).containsOnly("Turning");

    turnTo(Pages.SETTINGS);
    Desk.enter("Budget *", "11");
    Desk.press("Optimise");

    // The lathe and the drill, by hand.
    assertThat(result().figure("objective")).isEqualTo(7 + 5);
    assertThat(Editors.active().orElseThrow().pages().current()).isEqualTo(Pages.RESULTS);
  }

  @Test
  void theMenusAreTheProductsOwn() {
    assertThat(Desk.window().getMenuBar().getItems())
        .extracting(item -> item.getText().replace("&", ""))
        .containsExactly("File", "Edit", "Study", "View", "Help");
  }

  @Test
  void noTimerSavesTheLayoutIntoTheWorkingFolder() {
    assertThat(Job.getJobManager().find(null))
        .extracting(Job::getName)
        .doesNotContain("Workbench Auto-Save Job");
  }
}
