package org.millwright.planning.internal.diagram;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.Edge;
import org.millwright.diagram.NodeId;
import org.millwright.planning.internal.cause.Causes;
import org.millwright.planning.internal.cause.OrderFate;
import org.millwright.planning.internal.cause.Pegging;
import org.millwright.planning.model.Demand;
import org.millwright.planning.model.PlanningStudy;
import org.millwright.planning.model.ProductType;

/** The lots, open orders and opening stocks that serve one order. */
record OrderTrace(PlanningStudy study, DiagramBuilder diagram, Levels levels, SolvedPlan solved) {
  void add(Demand order) {
    OrderFate fate = solved.fates().get(order);
    Map<Pegging.Peg, Double> pegs = Pegging.of(solved.ledger(), fate);
    Map<Pegging.Source, Double> given = new LinkedHashMap<>();
    pegs.forEach((peg, units) -> given.merge(peg.from(), units, Double::sum));
    given.forEach(this::addSource);
    pegs.forEach(
        (peg, units) ->
            diagram.edge(
                Edge.of(
                        id(peg.from()),
                        peg.into().map(this::id).orElse(NodeId.of(order)),
                        Edge.Style.SOLID)
                    .labelled(Causes.units(units), false)));
    diagram.hint(
        fate.worst().map(new Causes(solved.ledger())::of).orElse("This order is served on time.")
            + " Click the background for the bill of material.");
  }

  private void addSource(Pegging.Source source, double units) {
    ProductType product = study.getProducts().get(source.product());
    String origin =
        switch (source.origin()) {
          case STOCK -> "opening stock";
          case RECEIPT -> "open order, in " + solved.period(source.period());
          case LOT ->
              (levels.isBought(product) ? "order of " : "lot of ")
                  + Causes.units(
                      solved.ledger().entry(source.product(), source.period()).rawInput())
                  + " in "
                  + solved.period(source.period());
        };
    diagram
        .node(id(source), levels.lane(product), product.getName())
        .subject(product)
        .symbol(levels.symbol(product))
        .figure(Causes.units(units))
        .detail(origin);
  }

  private NodeId id(Pegging.Source source) {
    return new NodeId(
        study.getProducts().get(source.product()),
        source.origin().name().toLowerCase(Locale.ROOT) + " " + source.period());
  }
}
