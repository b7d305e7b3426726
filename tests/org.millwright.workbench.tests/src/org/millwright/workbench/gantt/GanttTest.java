package org.millwright.workbench.gantt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.value.Numbers;
import org.millwright.report.chart.GanttChart;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;
import org.millwright.workbench.Desk;
import org.millwright.workbench.WorkbenchCase;
import org.millwright.workbench.diagram.DiagramHand;
import org.millwright.workbench.editor.Pages;

class GanttTest extends WorkbenchCase {
  @Test
  void aHeatIsDraggedToAnotherPlaceAndAnotherCaster() {
    open(Studies.write(scratch, GeneratedStudies.casting(6, 1)));
    DiagramHand hand = new DiagramHand();

    Desk.drag(hand.canvas(), hand.middle("H01"), hand.middle("H03"));
    assertThat(cells("heats", "heat")).containsExactly("H02", "H03", "H01", "H04", "H05", "H06");

    Desk.drag(hand.canvas(), hand.middle("H02"), hand.middle("H05"));
    assertThat(cells("heats", "heat")).containsExactly("H03", "H01", "H04", "H02", "H05", "H06");
    assertThat(cells("heats", "caster"))
        .containsExactly("Slab1", "Slab1", "Billet1", "Billet1", "Billet1", "Billet1");

    Desk.command("undo");
    assertThat(cells("heats", "heat")).startsWith("H02");
  }

  @Test
  void aDayIsPinnedBrokenDownAndSolvedAgain() {
    open(Studies.write(scratch, GeneratedStudies.casting(10, 1)));
    turnTo(Pages.GANTT);
    assertThat(Desk.words(Desk.window())).contains("No schedule yet");
    Desk.press("Optimise");
    double first = result().cell("schedule", "H01", "cast_start");
    GanttCanvas canvas = Desk.only(GanttCanvas.class);

    new GanttHand().choose("H01", "Pin H01 as it is");
    assertThat(cells("pins", "cast_start")).containsExactly(Numbers.exact(first));
    assertThat(canvas.chart().bars())
        .filteredOn(bar -> bar.style() == GanttChart.Style.PINNED)
        .hasSize(3);
    new GanttHand().choose("H02", "Pin all that starts before");
    new GanttHand().choose("H05", "Add a breakdown");
    Desk.answer(canvas, "2 h", SWT.CR);
    Desk.press("Optimise again");

    assertThat(
            Integer.parseInt(cells("maintenance", "end").get(1))
                - Integer.parseInt(cells("maintenance", "start").get(1)))
        .isEqualTo(120);
    assertThat(result().cell("schedule", "H01", "cast_start")).isEqualTo(first);
    assertThat(Desk.only(GanttCanvas.class).chart().markers()).hasSize(2);
    assertThat(Desk.words(Desk.window())).contains("Proved optimal").doesNotContain("Out of date");
  }

  @Test
  void aConverterShopIsDrawnFromNothingSolvedBrokenDownAndSolvedAgain() throws BadInputException {
    openEmpty("casting");
    Desk.enter("Break cost *", "500");
    Desk.enter("Ladle cost (per min) *", "1");
    DiagramHand hand = new DiagramHand();
    for (String step : List.of("Stage BOF", "BOF BOF2", "Stage RH", "Caster CC1", "Route IF")) {
      hand.create(step.split(" ")[0], step.split(" ")[1]);
      Desk.press("Lay out");
    }

    for (String link :
        List.of("IF BOF1 40", "IF RH1 25", "BOF1 RH1 6", "BOF2 RH1 9", "RH1 CC1 7")) {
      hand.connect(link.split(" ")[0], link.split(" ")[1]);
      hand.type(link.split(" ")[2]);
      Desk.press("Lay out");
    }
    hand.create("Heat", "H1");
    Desk.enter("Casting time (min)", "50");
    hand.create("Heat", "H2");
    turnTo(Pages.GANTT);
    Desk.press("Optimise");
    assertThat(result().texts("steps", "machine"))
        .containsExactly("BOF1", "RH1", "CC1", "BOF1", "RH1", "CC1");

    GanttCanvas canvas = Desk.only(GanttCanvas.class);
    new GanttHand().choose("H1", "Pin H1 as it is");
    new GanttHand().choose("H2", "Add a breakdown");
    Desk.answer(canvas, "5 h", SWT.CR);
    Desk.press("Optimise again");

    assertThat(cells("step_pins", "step")).containsExactly("1", "2", "3");
    assertThat(result().texts("steps", "machine"))
        .containsExactly("BOF1", "RH1", "CC1", "BOF2", "RH1", "CC1");
  }

  @Test
  void zoomingShowsLessTimeUntilTheWholeIsAskedFor() {
    open(Studies.write(scratch, GeneratedStudies.casting(6, 1)));
    Desk.press("Optimise");
    turnTo(Pages.GANTT);
    GanttCanvas canvas = Desk.only(GanttCanvas.class);
    GanttChart.Axis whole = canvas.chart().axis();

    Desk.press("Zoom in");
    assertThat(canvas.chart().axis().from()).isGreaterThan(whole.from());
    assertThat(canvas.chart().axis().to()).isLessThan(whole.to());
    Desk.press("Show the whole");
    assertThat(canvas.chart().axis()).isEqualTo(whole);
  }
}
