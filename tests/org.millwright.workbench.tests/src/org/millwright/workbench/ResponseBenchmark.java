package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Value;
import org.millwright.report.Report;
import org.millwright.tables.StudyFiles;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;
import org.millwright.workbench.diagram.DiagramHand;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.editor.Pages;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.grid.Grid;
import org.millwright.workbench.session.Folders;
import org.millwright.workbench.session.Optimiser;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Ui;

/**
 * Prints how long the workbench takes to respond. It runs only when it is named; see
 * docs/performance.md.
 */
class ResponseBenchmark extends WorkbenchCase {
  private static final int FRAMES = 60;
  private static final int OPENINGS = 15;

  @Test
  void gridOfAHundredThousandRows() {
    Path study = Studies.write(scratch, GeneratedStudies.cable(100_000, 10, 1));
    measure("open 100,000 rows", 1, step -> Editors.open(study));
    Desk.settle();
    turnTo(Pages.TABLES);
    Grid grid = Desk.only(Grid.class);
    StudyEditor editor = Editors.active().orElseThrow();
    Random random = new Random(1);
    measure(
        "scroll to a random row",
        FRAMES,
        step -> {
          grid.getVerticalBar().setSelection(random.nextInt(grid.getVerticalBar().getMaximum()));
          grid.getVerticalBar().notifyListeners(SWT.Selection, new Event());
        });
    measure("sort", 6, step -> grid.sort(step < 3 ? 0 : 1));
    measure("filter", 6, step -> grid.filter(step % 2 == 0 ? "c1" + step : ""));
    Column quantity = editor.session().schema().tables().get(0).fixedColumns().get(2);
    measure(
        "change a cell",
        10,
        step ->
            editor.session().history().set(grid.row().orElseThrow(), quantity, Value.of(step + 1)));
    measure("insert a row", 5, step -> grid.insertRow());
    measure("undo that", 5, step -> editor.session().undo());
    measure("save", 3, step -> editor.saveTo(scratch.resolve("large.study")));
    measure(
        "select all and copy",
        1,
        step -> {
          grid.selectAll();
          grid.copy();
        });
    measure("paste all", 1, step -> grid.paste());
    for (int round = 0; round < 3; round++) {
      Desk.settle();
      grid.selectAll();
      measure("delete all", 1, step -> grid.deleteRows());
      assertThat(cells("cables", "cable")).isEmpty();
      measure("undo that", 1, step -> editor.session().undo());
      assertThat(cells("cables", "cable")).hasSize(100_000);
    }
  }

  @Test
  void savedRuns() throws BadInputException {
    List<Path> files = List.of(scratch.resolve("none.study"), scratch.resolve("fifty.study"));
    Study study = Studies.read(Folders.examples().resolve("planning-tiles"));
    for (Path file : files) {
      StudyFiles.write(study, file);
    }
    StudySession session = open(files.get(1)).session();
    Desk.command("optimise");
    Report answer = session.answer().orElseThrow();
    IntStream.range(1, 50)
        .forEach(
            run ->
                session
                    .runs()
                    .keep("By hand", session.checker().valid().orElseThrow().objective(), answer));
    Desk.settle();
    long[][] millis = new long[files.size()][OPENINGS];
    for (int turn = 0; turn < files.size() * OPENINGS; turn++) {
      Ui.page().closeAllEditors(false);
      Desk.settle();
      long start = System.nanoTime();
      Editors.open(files.get(turn % 2));
      Desk.paint();
      millis[turn % 2][turn / 2] = (System.nanoTime() - start) / 1_000_000;
      Desk.settle();
    }
    assertThat(Editors.active().orElseThrow().session().runs().all()).hasSize(50);
    report("open with no runs", millis[0]);
    report("open with 50 runs", millis[1]);
  }

  @Test
  void diagramsOfTwoHundredNodes() {
    open(Studies.write(scratch, GeneratedStudies.cable(200, 8, 1)));
    Desk.press("Optimise");
    drag("200 cables", "C1");
    open(Studies.write(scratch, GeneratedStudies.glaze(200, 10, 1)));
    Desk.press("Optimise");
    Desk.choose("All");
    drag("200 materials", "M1");
  }

  @Test
  void stopping() {
    Optimiser optimiser =
        open(Studies.write(scratch, GeneratedStudies.cable(900, 25, 1))).session().optimiser();
    for (int wait : new int[] {1, 3, 6}) {
      Desk.press(Desk.window(), "Optimise");
      Instant then = Instant.now().plusSeconds(wait);
      Desk.until(() -> Instant.now().isAfter(then));
      measure(
          "stop after " + wait + " s",
          1,
          step -> {
            optimiser.stop();
            Desk.until(() -> optimiser.progress().isEmpty());
          });
      assertThat(RunningTest.solverThreads()).isEmpty();
    }
  }

  private static void drag(String name, String title) {
    DiagramHand hand = new DiagramHand();
    for (String view : List.of("as opened", "all in sight")) {
      Point start = hand.middle(title);
      Desk.mouse(hand.canvas(), SWT.MouseDown, start);
      measure(
          "drag among " + name + ", " + view,
          FRAMES,
          step -> Desk.mouse(hand.canvas(), SWT.MouseMove, new Point(start.x - step, start.y)));
      measure(
          "drop there",
          1,
          step -> Desk.mouse(hand.canvas(), SWT.MouseUp, new Point(start.x - FRAMES, start.y)));
      Desk.press("Show the whole");
    }
  }

  /** Times each step until the window is painted, which is as long as the user waits. */
  private static void measure(String name, int steps, IntConsumer step) {
    long[] millis = new long[steps];
    for (int index = 0; index < steps; index++) {
      long start = System.nanoTime();
      step.accept(index);
      Desk.paint();
      millis[index] = (System.nanoTime() - start) / 1_000_000;
    }
    report(name, millis);
  }

  private static void report(String name, long[] millis) {
    int steps = millis.length;
    Arrays.sort(millis);
    System.out.println(
        "benchmark: "
            + name
            + ": median "
            + millis[steps / 2]
            + " ms, worst "
            + millis[steps - 1]
            + " ms");
  }
}
