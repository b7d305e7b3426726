package org.millwright.glaze.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Lane;
import org.millwright.diagram.NodeBuilder;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.Symbol;
import org.millwright.glaze.model.GlazeMaterial;
import org.millwright.glaze.model.GlazeStudy;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Numbers;

/** The materials of the diagram, each with an edge to every oxide in its analysis. */
final class MaterialNodes {
  private static final Lane MATERIALS = new Lane("Materials", 0, 0);
  private static final String ALL = "All";
  private static final String TICKED = "Ticked";
  private static final String IN_USE = "In a recipe";
  private static final String FIRST = "The first ten";
  private static final String FAMILY = "Family ";

  /** Beyond this many materials the edges are a thicket, so the diagram opens with fewer. */
  private static final int MOST_READABLE = 20;

  private static final int FIRST_COUNT = 10;

  private final GlazeStudy study;
  private final StudyOxides oxides;
  private final DiagramBuilder diagram;
  private final Map<String, Double> recipe;
  private final Map<String, Optional<Column>> columns = new HashMap<>();

  MaterialNodes(GlazeStudy study, StudyOxides oxides, DiagramBuilder diagram) {
    this.study = study;
    this.oxides = oxides;
    this.diagram = diagram;
    recipe = diagram.result("recipe", "percent");
  }

  void add(FormulaNodes formula) {
    List<GlazeMaterial> shown =
        diagram.rows(study.getMaterials(), MATERIALS, filter(), this::finish);
    double most =
        shown.stream()
            .flatMapToDouble(
                material ->
                    oxides.analysis(material).values().stream()
                        .mapToDouble(percent -> share(material) * percent))
            .max()
            .orElse(0);
    shown.forEach(
        material ->
            oxides
                .analysis(material)
                .forEach(
                    (oxide, percent) ->
                        addEdge(material, Objects.toString(oxide, ""), percent, most, formula)));
    diagram.rowTool("materials", MATERIALS, Symbol.SACK);
  }

  /** What follows from a mineral cannot be edited. */
  private void addEdge(
      GlazeMaterial material, String oxide, double percent, double most, FormulaNodes formula) {
    if (columns.computeIfAbsent(oxide, oxides::column).isPresent()) {
      Edge edge =
          Edge.of(
                  NodeId.of(material),
                  formula.id(oxide),
                  isIdle(material) || material.getAddition() > 0
                      ? Edge.Style.FAINT
                      : Edge.Style.SOLID)
              .carrying(share(material) * percent, most)
              .labelled(Numbers.brief(percent) + " %", false);
      diagram.edge(
          content(material, oxide)
              .map(
                  edit ->
                      edge.editing(
                          material,
                          edit,
                          Edit.of(
                              "Delete " + oxide + " of " + material.getName(),
                              () ->
                                  material
                                      .getAnalysis()
                                      .removeIf(amount -> oxide.equals(amount.getName())))))
              .orElse(edge));
    }
  }

  /** Returns the edit of how much of an oxide a material holds. */
  Optional<Edit> content(GlazeMaterial material, String oxide) {
    return columns
        .computeIfAbsent(oxide, oxides::column)
        .filter(any -> material.getMineral() == null || !material.getAnalysis().isEmpty())
        .map(
            column ->
                Edit.cell(
                    "Set " + oxide + " content",
                    oxide + " in " + material.getName() + ", by weight",
                    material,
                    column));
  }

  private void finish(GlazeMaterial material, NodeBuilder node) {
    node.muted(isIdle(material))
        .symbol(Symbol.SACK)
        .detail(
            material.isSetPrice() ? Numbers.brief(material.getPrice()) + " a kg" : "No price",
            material.getAddition() > 0 ? Numbers.brief(material.getAddition()) + " % on top" : "",
            material.getCurrentShare() > 0
                ? "today " + Numbers.brief(material.getCurrentShare()) + " %"
                : "")
        .figure(share(material) > 0 ? Numbers.fixed(share(material), 2) + " %" : "")
        .tick(
            material.isSelected(),
            Edit.of(
                (material.isSelected() ? "Untick " : "Tick ") + material.getName(),
                () -> material.setSelected(!material.isSelected())));
  }

  private Predicate<GlazeMaterial> filter() {
    List<GlazeMaterial> all = study.getMaterials();
    List<String> options = new ArrayList<>(List.of(ALL, TICKED));
    boolean isLong = all.size() > MOST_READABLE;
    if (isLong) {
      options.add(0, FIRST);
    }
    if (all.stream().anyMatch(this::isInUse)) {
      options.add(isLong ? 0 : options.size(), IN_USE);
    }
    all.stream()
        .map(GlazeMaterial::getFamily)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .forEach(family -> options.add(FAMILY + family));
    String chosen = diagram.choice("Materials shown", options);
    return switch (chosen) {
      case ALL -> material -> true;
      case TICKED -> GlazeMaterial::isSelected;
      case IN_USE -> this::isInUse;
      case FIRST -> Set.copyOf(all.subList(0, FIRST_COUNT))::contains;
      default -> material -> chosen.equals(FAMILY + material.getFamily());
    };
  }

  private boolean isInUse(GlazeMaterial material) {
    return share(material) + material.getCurrentShare() + material.getAddition() > 0;
  }

  private boolean isIdle(GlazeMaterial material) {
    return !material.isSelected()
        || (!recipe.isEmpty() && share(material) + material.getAddition() == 0);
  }

  private double share(GlazeMaterial material) {
    return recipe.getOrDefault(Objects.toString(material.getName(), ""), 0.0);
  }
}
