package org.millwright.glaze.internal.diagram;

import java.util.Map;
import java.util.Optional;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Lane;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeBuilder;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.Question;
import org.millwright.diagram.Symbol;
import org.millwright.diagram.Tool;
import org.millwright.glaze.model.GlazeMaterial;
import org.millwright.glaze.model.GlazeStudy;
import org.millwright.glaze.model.OxideGroup;
import org.millwright.glaze.model.OxideTarget;
import org.millwright.glaze.model.TargetBasis;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Value;

/** The oxides of the diagram, and the target that they lead to. */
final class FormulaNodes {
  private static final Lane TARGET = new Lane("Target", 2, 4);
  private static final int TOOL_COLOUR = 2;
  private static final Map<OxideGroup, Lane> LANES =
      Map.of(
          OxideGroup.FLUX,
          new Lane("Fluxes", 1, 2),
          OxideGroup.STABILISER,
          new Lane("Stabilisers", 1, 3),
          OxideGroup.GLASS_FORMER,
          new Lane("Glass formers", 1, 0),
          OxideGroup.OTHER,
          new Lane("Other oxides", 1, 4));

  private final GlazeStudy study;
  private final StudyOxides oxides;
  private final DiagramBuilder diagram;
  private final NodeId target;
  private final Column name;
  private final Column amount;
  private final Map<String, Double> achieved;
  private final Map<String, Double> deviations;

  FormulaNodes(GlazeStudy study, StudyOxides oxides, DiagramBuilder diagram) {
    this.study = study;
    this.oxides = oxides;
    this.diagram = diagram;
    target = new NodeId(study, "target");
    name = diagram.column("oxides", "oxide");
    amount = diagram.column("target", "target");
    achieved = diagram.result("formula", "achieved");
    deviations = diagram.result("formula", "deviation");
  }

  NodeId id(String oxide) {
    return new NodeId(study, "oxide " + oxide);
  }

  Optional<String> oxide(Node node) {
    return Optional.of(node.caption().title()).filter(title -> id(title).equals(node.id()));
  }

  void add() {
    oxides.names().forEach(this::addOxide);
    if (diagram.offers("target")) {
      addTarget();
    }
    diagram.tool(
        new Tool(
            "Oxide",
            TOOL_COLOUR,
            Edit.making(
                "Add oxide",
                new Question("Formula of the oxide", name, Value.EMPTY),
                answer -> id(oxides.add(answer.text())))));
  }

  private void addTarget() {
    Column glaze = StudySchema.of(study.eClass()).setting("glaze").orElseThrow();
    NodeBuilder node =
        diagram
            .node(target, TARGET, targetTitle())
            .subject(study)
            .symbol(Symbol.POT)
            .settings("Aim")
            .detail(
                isByWeight() ? "By weight" : "Seger formula",
                diagram
                    .result()
                    .flatMap(report -> report.figure("deviation"))
                    .map(figure -> "off by " + figure.text())
                    .orElse(""));
    if (!oxides.glaze().isEmpty()) {
      node.change(Edit.cell("Choose glaze", "Glaze of the catalogue to aim at", study, glaze));
    }
  }

  private String targetTitle() {
    if (!oxides.glaze().isEmpty()) {
      return oxides.glaze();
    }
    boolean startsFromRecipe =
        study.getTargets().isEmpty()
            && study.getMaterials().stream().anyMatch(GlazeMaterial::isSetCurrentShare);
    return startsFromRecipe ? "Today's formula" : "Target formula";
  }

  Optional<Edit> connection(Node from, Node to) {
    return oxide(from).filter(any -> to.id().equals(target)).map(this::aim);
  }

  private void addOxide(String oxide) {
    Optional<OxideTarget> row = oxides.target(oxide);
    NodeBuilder node =
        diagram
            .node(id(oxide), LANES.get(oxides.group(oxide)), oxide)
            .figure(figure(oxide))
            .muted(row.isEmpty() && !achieved.isEmpty() && !achieved.containsKey(oxide))
            .change(
                Edit.making(
                    "Rename",
                    new Question("Formula of the oxide", name, Value.of(oxide)),
                    answer -> id(oxides.rename(oxide, answer.text()))))
            .removal(Edit.of("Delete " + oxide + " from all tables", () -> oxides.remove(oxide)));
    oxides.data(oxide).ifPresent(node::subject);
    row.ifPresent(
        aimed -> {
          node.subject(aimed);
          diagram.edge(
              Edge.of(id(oxide), target, Edge.Style.SOLID)
                  .carrying(
                      achieved.getOrDefault(oxide, 0.0),
                      4 * achieved.values().stream().reduce(0.0, Math::max))
                  .labelled(
                      aimed.isSetTarget()
                          ? Numbers.brief(aimed.getTarget()) + (isByWeight() ? " %" : "")
                          : "no target",
                      true)
                  .editing(
                      aimed,
                      aim(oxide),
                      Edit.of(
                          "Delete the target of " + oxide,
                          () -> study.getTargets().remove(aimed))));
        });
  }

  private String figure(String oxide) {
    if (!achieved.containsKey(oxide)) {
      return "";
    }
    double miss = deviations.getOrDefault(oxide, 0.0);
    String size = Numbers.fixed(Math.abs(miss), 3);
    return Numbers.fixed(achieved.get(oxide), 3)
        + (size.equals("0.000") ? "" : (miss < 0 ? " (−" : " (+") + size + ")");
  }

  private Edit aim(String oxide) {
    Question question =
        new Question(
            oxide + (isByWeight() ? " wanted, in weight percent" : " wanted in the unity formula"),
            amount,
            oxides.target(oxide).map(amount::get).orElse(Value.EMPTY));
    return Edit.asking(
        "Set the target of " + oxide,
        question,
        answer ->
            amount.set(oxides.target(oxide).orElseGet(() -> oxides.addTarget(oxide)), answer));
  }

  private boolean isByWeight() {
    return study.getTargetBasis() == TargetBasis.WEIGHT_PERCENT;
  }
}
