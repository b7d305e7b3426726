package org.millwright.cable.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.cable.model.AllowedCasing;
import org.millwright.cable.model.Cable;
import org.millwright.cable.model.CableFactory;
import org.millwright.cable.model.CableStudy;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Lane;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeBuilder;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.Question;
import org.millwright.diagram.Symbol;
import org.millwright.diagram.Tool;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Value;
import org.millwright.report.Figure;

/** A node for each casing length that is allowed, is used today or is in the result. */
final class CasingNodes {
  private static final Lane CASINGS = new Lane("Casing lengths", 1, 2);

  private final CableStudy study;
  private final DiagramBuilder diagram;
  private final Column column;
  private final Map<NodeId, Double> lengths = new HashMap<>();

  CasingNodes(CableStudy study, DiagramBuilder diagram) {
    this.study = study;
    this.diagram = diagram;
    column = diagram.column("allowed", "casing_m");
  }

  NodeId id(double length) {
    return new NodeId(study, "casing " + Numbers.exact(length));
  }

  Optional<Double> length(Node node) {
    return Optional.ofNullable(lengths.get(node.id()));
  }

  /**
   * Takes the cables that are shown, and the result's casing and scrap by the name of the cable.
   */
  void add(List<Cable> shown, Map<String, Double> casings, Map<String, Double> scrap) {
    Map<Double, List<String>> served =
        casings.keySet().stream().collect(Collectors.groupingBy(casings::get));
    Set<Double> today =
        shown.stream()
            .filter(Cable::isSetCurrentCasing)
            .map(Cable::getCurrentCasing)
            .collect(Collectors.toSet());
    Map<Double, AllowedCasing> allowed = new HashMap<>();
    study.getAllowedCasings().stream()
        .filter(AllowedCasing::isSetLength)
        .forEach(row -> allowed.put(row.getLength(), row));
    List<Double> all =
        Stream.of(served.keySet(), today, allowed.keySet())
            .flatMap(Set::stream)
            .distinct()
            .sorted()
            .toList();
    for (double length : all) {
      lengths.put(id(length), length);
      List<String> cables = served.getOrDefault(length, List.of());
      NodeBuilder node =
          diagram
              .node(id(length), CASINGS, Numbers.exact(length) + " m")
              .symbol(Symbol.REEL)
              .toScale(length, all.get(all.size() - 1))
              .settings("Winder")
              .muted(!casings.isEmpty() && cables.isEmpty())
              .detail(
                  cables.isEmpty()
                      ? ""
                      : cables.size() + (cables.size() == 1 ? " cable" : " cables"),
                  allowed.containsKey(length) ? "allowed" : "",
                  today.contains(length) ? "used today" : "");
      if (!cables.isEmpty()) {
        node.figure(
            Figure.of(
                    CableReport.SCRAP,
                    cables.stream()
                        .mapToDouble(cable -> scrap.getOrDefault(cable, Double.NaN))
                        .sum())
                .text());
      }
      if (allowed.containsKey(length)) {
        node.subject(allowed.get(length));
      }
      if (allowed.containsKey(length) || today.contains(length)) {
        node.change(
                Edit.making(
                    "Change length",
                    new Question("Length of the casing", column, Value.of(length)),
                    answer -> replace(length, answer)))
            .removal(Edit.of("Delete casing", () -> remove(length)));
      }
    }
    addTool();
  }

  private void addTool() {
    diagram.tool(
        new Tool(
                "Allowed casing",
                CASINGS.colour(),
                Edit.making(
                    "Add allowed casing",
                    new Question(
                        "Length; only allowed casings are then chosen", column, Value.EMPTY),
                    this::allow))
            .showing(Symbol.REEL));
  }

  private NodeId allow(Value length) {
    AllowedCasing row = CableFactory.eINSTANCE.createAllowedCasing();
    column.set(row, length);
    study.getAllowedCasings().add(row);
    return id(row.getLength());
  }

  private NodeId replace(double length, Value answer) {
    double other = ((Value.Numeric) answer).number();
    allowedRows(length).forEach(row -> row.setLength(other));
    users(length).forEach(cable -> cable.setCurrentCasing(other));
    return id(other);
  }

  private void remove(double length) {
    study.getAllowedCasings().removeAll(allowedRows(length));
    users(length).forEach(Cable::unsetCurrentCasing);
  }

  private List<AllowedCasing> allowedRows(double length) {
    return study.getAllowedCasings().stream()
        .filter(row -> row.isSetLength() && Double.compare(row.getLength(), length) == 0)
        .toList();
  }

  private List<Cable> users(double length) {
    return study.getCables().stream()
        .filter(
            cable ->
                cable.isSetCurrentCasing() && Double.compare(cable.getCurrentCasing(), length) == 0)
        .toList();
  }
}
