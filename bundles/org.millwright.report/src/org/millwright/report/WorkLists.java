package org.millwright.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.millwright.report.chart.GanttChart;
import org.millwright.report.chart.GanttChart.Bar;
import org.millwright.report.chart.GanttChart.Style;

/** What each machine of a schedule has to do, in order, for those who work it. */
public final class WorkLists {
  private WorkLists() {}

  /** Returns a report with a section for each machine that has any work. */
  public static Report of(String title, GanttChart chart) {
    ReportBuilder report = new ReportBuilder();
    Map<String, List<Bar>> passages =
        chart.bars().stream()
            .filter(bar -> bar.style().isStep())
            .sorted(Comparator.comparingInt(Bar::from))
            .collect(Collectors.groupingBy(bar -> bar.job().name()));
    for (int index = 0; index < chart.rows().size(); index++) {
      int row = index;
      List<Bar> work =
          chart.bars().stream()
              .filter(
                  bar ->
                      bar.row() == row
                          && (bar.style().isStep() || bar.style() == Style.MAINTENANCE))
              .sorted(Comparator.comparingInt(Bar::from))
              .toList();
      if (work.stream().anyMatch(bar -> bar.style().isStep())) {
        report.section(
            chart.rows().get(row).label(),
            Table.of("work_" + (row + 1), work)
                .numbers(Field.of("start", "Start", "min", 0).since(chart.axis().zero()), Bar::from)
                .numbers(Field.of("end", "End", "min", 0).since(chart.axis().zero()), Bar::to)
                .text(
                    "job",
                    "Job",
                    bar ->
                        bar.style().isStep()
                            ? bar.description().lines().findFirst().orElse(bar.job().name())
                            : "Maintenance")
                .text("from", "Comes from", bar -> neighbour(chart, passages, bar, -1))
                .text("to", "Goes to", bar -> neighbour(chart, passages, bar, 1))
                .text("done", "Done", bar -> "☐")
                .build());
      }
    }
    return report.build(
        title,
        new Verdict(
            Verdict.Tone.GOOD,
            "The work of each machine, in order. Each list prints on a sheet of its own."),
        List.of());
  }

  private static String neighbour(
      GanttChart chart, Map<String, List<Bar>> passages, Bar bar, int step) {
    List<Bar> passage = bar.style().isStep() ? passages.get(bar.job().name()) : List.of();
    int place = passage.indexOf(bar) + step;
    return place >= 0 && place < passage.size()
        ? chart.rows().get(passage.get(place).row()).name()
        : "";
  }
}
