package com.example.charge;

import java.util.List;
import java.util.Map;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.DiagramKind;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Lane;
import org.millwright.diagram.NodeId;
import org.millwright.model.core.NamedElement;
import org.millwright.model.core.Study;
import org.millwright.model.schema.Cells;
import org.millwright.model.value.Numbers;

/** The scrap in the yard, and what of it goes into the furnace. */
public final class ChargeDiagram implements DiagramKind {
  private static final Lane YARD = new Lane("Scrap", 0, 0);
  private static final Lane FURNACE = new Lane("Furnace", 1, 1);

  @Override
  public void describe(Study study, DiagramBuilder diagram) {
    Map<String, Double> charge = diagram.result("charge", "tonnes");
    double whole = Cells.settings(study).number("tonnes").orElse(0);
    NodeId furnace = new NodeId(study, "furnace");
    diagram
        .node(furnace, FURNACE, "Charge")
        .figure(Numbers.brief(whole) + " t")
        .change(
            Edit.cell("Change weight", "Weight of the charge", study, diagram.setting("tonnes")));
    for (Cells row : Cells.rows(study, "scraps")) {
      double tonnes = charge.getOrDefault(row.text("scrap"), 0.0);
      diagram.rows(
          List.of((NamedElement) row.element()),
          YARD,
          any -> true,
          (scrap, node) ->
              node.detail(row.text("copper_percent") + " % Cu")
                  .figure(tonnes > 0 ? Numbers.fixed(tonnes, 1) + " t" : ""));
      diagram.edge(
          Edge.of(NodeId.of(row.element()), furnace, Edge.Style.SOLID).carrying(tonnes, whole));
    }
    diagram.rowTool("scraps", YARD);
    diagram.hint("Add scrap from the palette, and give its price under Properties.");
  }
}
