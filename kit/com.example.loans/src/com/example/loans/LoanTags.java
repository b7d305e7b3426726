package com.example.loans;

import java.util.List;
import org.millwright.diagram.Decorator;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.model.core.Study;
import org.millwright.model.schema.Cells;
import org.millwright.report.chart.GanttChart;

/** Marks the machines that are on loan, in the diagram and in the Gantt chart. */
public final class LoanTags implements Decorator {
  private static final String TAG = "on loan";

  static List<Cells> onLoan(Study study) {
    return Cells.rows(study, "machines").stream()
        .filter(machine -> !machine.text("lender").isEmpty())
        .toList();
  }

  @Override
  public void decorate(Study study, DiagramBuilder diagram) {
    onLoan(study)
        .forEach(machine -> diagram.find(machine.element()).ifPresent(node -> node.tag(TAG)));
  }

  @Override
  public GanttChart decorate(Study study, GanttChart chart) {
    GanttChart tagged = chart;
    for (Cells machine : onLoan(study)) {
      tagged = tagged.tagging(machine.text("machine"), TAG);
    }
    return tagged;
  }
}
