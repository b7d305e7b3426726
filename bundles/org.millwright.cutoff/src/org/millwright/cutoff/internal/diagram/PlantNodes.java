package org.millwright.cutoff.internal.diagram;

import java.util.Optional;
import org.millwright.cutoff.Limit;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Lane;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.Symbol;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Unit;
import org.millwright.model.value.Value;
import org.millwright.report.Field;

/** The pit, the mill, the market and the dump, with their capacities and costs. */
record PlantNodes(CutoffStudy study, DiagramBuilder diagram, Optional<YearShown> year) {
  private static final Lane ORE = new Lane("Ore", 1, 0);
  private static final Lane WASTE = new Lane("Waste", 2, 4);

  NodeId id(Limit limit) {
    return new NodeId(study, limit.word());
  }

  void add() {
    addLimit(Limit.MINE, "Pit", "mined", 1);
    addLimit(Limit.MILL, "Mill", "milled", 4);
    addLimit(Limit.MARKET, "Market", "product", 7);
    double mined = year.map(shown -> shown.sum("mined")).orElse(0.0);
    double milled = year.map(shown -> shown.sum("milled")).orElse(0.0);
    NodeId dump = new NodeId(study, "dump");
    diagram
        .node(dump, WASTE, "Dump")
        .symbol(Symbol.HEAP)
        .settings("Pit")
        .atRow(2)
        .detail(cost("mining_cost") + ", for ore too")
        .change(edit("mining_cost"))
        .figure(year.map(shown -> shown.text("mined", mined - milled)).orElse(""));
    diagram.edge(Edge.of(id(Limit.MINE), dump, Edge.Style.SOLID).carrying(mined - milled, mined));
    diagram.edge(
        costing(
            Edge.of(id(Limit.MINE), id(Limit.MILL), Edge.Style.SOLID).carrying(milled, mined),
            "processing_cost"));
    diagram.edge(
        costing(
            Edge.of(id(Limit.MILL), id(Limit.MARKET), Edge.Style.SOLID)
                .carrying(milled, 10 * mined),
            "price"));
  }

  private void addLimit(Limit limit, String title, String column, int row) {
    Column capacity = diagram.setting(limit.word() + "_capacity");
    long full = year.map(shown -> shown.yearsFull(limit)).orElse(0L);
    boolean isOneYear = year.filter(shown -> shown.rows().size() == 1).isPresent();
    diagram
        .node(id(limit), ORE, title)
        .settings(title)
        .symbol(
            switch (limit) {
              case MINE -> Symbol.PIT;
              case MILL -> Symbol.MILL;
              case MARKET -> Symbol.LORRY;
            })
        .atRow(row)
        .figure(year.map(shown -> shown.text(column, shown.sum(column))).orElse(""))
        .detail(
            full == 0
                ? ""
                : isOneYear
                    ? "Bottleneck"
                    : "Full in " + full + " of " + year.orElseThrow().rows().size() + " years",
            capacity.get(study).isEmpty()
                ? "No limit"
                : (Field.readable(capacity.get(study).numberOr(0))
                            + " "
                            + capacity.unit(study).map(Unit::symbol).orElse(""))
                        .strip()
                    + " a year")
        .limiting(full > 0)
        .change(Edit.cell("Change capacity", capacity.label(), study, capacity));
  }

  private Edge costing(Edge edge, String setting) {
    if (!diagram.offers(setting)) {
      return edge;
    }
    return edge.labelled(cost(setting), true)
        .editing(
            study,
            edit(setting),
            Edit.of("Clear " + setting, () -> diagram.setting(setting).set(study, Value.EMPTY)));
  }

  private Edit edit(String setting) {
    return Edit.cell(
        "Change " + setting, diagram.setting(setting).label(), study, diagram.setting(setting));
  }

  private String cost(String setting) {
    Column column = diagram.setting(setting);
    String amount =
        column.get(study).isEmpty() ? "?" : Field.readable(column.get(study).numberOr(0));
    return column.label().replace(" cost", "")
        + " "
        + amount
        + column.per(study).map(basis -> "/" + basis).orElse("");
  }
}
