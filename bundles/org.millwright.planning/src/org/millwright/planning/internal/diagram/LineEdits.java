package org.millwright.planning.internal.diagram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.Question;
import org.millwright.diagram.Symbol;
import org.millwright.diagram.Tool;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.CrossTable;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Value;
import org.millwright.planning.internal.Sequence;
import org.millwright.planning.model.Capacity;
import org.millwright.planning.model.LineStage;
import org.millwright.planning.model.PlanningFactory;
import org.millwright.planning.model.PlanningStudy;
import org.millwright.planning.model.ProductType;
import org.millwright.planning.model.Treatment;

/** The changes that can be made to the line from its diagram. */
record LineEdits(PlanningStudy study, DiagramBuilder diagram, Focus focus) {
  private static final String FIRST_PERIOD = "Period 1";

  void addTools() {
    diagram.tool(
        new Tool(
                "Stage",
                PlanningDiagram.LINE.colour(),
                Edit.making("Add stage", nameQuestion("capacity", "stage"), this::addStage))
            .showing(Symbol.MACHINE));
    diagram.tool(
        new Tool(
                "Product",
                2,
                Edit.asking("Add product", nameQuestion("products", "product"), this::addProduct))
            .showing(Symbol.STOCK));
    diagram.tool(
        new Tool(
            "Period",
            4,
            Edit.asking("Add period", nameQuestion("capacity", "period"), this::addPeriod)));
  }

  Edit rename(LineStage stage) {
    return Edit.asking(
        "Rename",
        new Question(
            "Name of the stage",
            diagram.column("capacity", "stage"),
            Value.of(Objects.toString(stage.getName(), ""))),
        name -> stage.setName(name.text()));
  }

  Edit removal(LineStage stage) {
    return Edit.of("Delete " + stage.getName(), () -> hours().removeRows(study, List.of(stage)));
  }

  /** Returns the edit that makes the product skip a stage, or pass through it. */
  Edit visit(LineStage stage, ProductType product) {
    if (!focus.allOperations(stage).isEmpty()) {
      return Edit.of(
          "Skip " + stage.getName(),
          () -> study.getOperations().removeAll(focus.allOperations(stage)));
    }
    return Edit.of("Pass through " + stage.getName(), () -> passThrough(stage, product));
  }

  /** Lets an edge edit one share of the operations at a stage, if there are any. */
  Edge editing(Edge edge, LineStage stage, String share) {
    Column column = diagram.column("operations", share);
    return focus.operations(stage).stream()
        .findFirst()
        .map(
            row ->
                edge.editing(
                    row,
                    Edit.asking(
                        "Change " + share,
                        new Question(
                            column.label() + " in " + focus.period().orElse("every period"),
                            column,
                            column.get(row)),
                        value -> focus.set(stage, column, value)),
                    Edit.of("Clear " + share, () -> focus.set(stage, column, Value.EMPTY))))
        .orElse(edge);
  }

  /** Joining a stage, or the raw input, to another stage makes that one the next. */
  Optional<Edit> connection(Node source, Node target) {
    List<LineStage> stages = Sequence.stages(study);
    int from = place(source, stages);
    int to = place(target, stages);
    boolean isStart = source.id().equals(PlanningDiagram.rawInput(study));
    if ((from < 0 && !isStart) || to < 0 || to == from || to == from + 1) {
      return Optional.empty();
    }
    return Optional.of(
        Edit.of(
            "Move " + target.caption().title(),
            () -> hours().moveRow(study, to, to < from ? from : from + 1)));
  }

  private static int place(Node node, List<LineStage> stages) {
    return node.id().part().isEmpty() && node.id().element() instanceof LineStage stage
        ? stages.indexOf(stage)
        : -1;
  }

  /** A new stage starts with the hours of the last one, and the product in sight passes it. */
  private NodeId addStage(Value name) {
    List<LineStage> stages = Sequence.stages(study);
    LineStage stage = PlanningFactory.eINSTANCE.createLineStage();
    stage.setName(name.text());
    study.getStages().add(stage);
    if (stages.isEmpty()) {
      Capacity row = PlanningFactory.eINSTANCE.createCapacity();
      row.setStage(stage);
      row.setPeriod(FIRST_PERIOD);
      study.getCapacity().add(row);
    } else {
      copyHours(row -> row.getStage() == stages.get(stages.size() - 1), row -> row.setStage(stage));
    }
    focus.product().ifPresent(product -> passThrough(stage, product));
    return NodeId.of(stage);
  }

  private void addProduct(Value name) {
    ProductType product = PlanningFactory.eINSTANCE.createProductType();
    product.setName(name.text());
    study.getProducts().add(product);
    Sequence.stages(study).forEach(stage -> passThrough(stage, product));
  }

  private void passThrough(LineStage stage, ProductType product) {
    Treatment row = PlanningFactory.eINSTANCE.createTreatment();
    row.setProduct(product);
    row.setStage(stage);
    study.getOperations().add(row);
  }

  /** A new period starts with the hours of the last one. */
  private void addPeriod(Value name) {
    Sequence periods = Sequence.periods(study);
    if (periods.names().isEmpty()) {
      Capacity row = PlanningFactory.eINSTANCE.createCapacity();
      row.setPeriod(name.text());
      study.getCapacity().add(row);
    } else {
      OptionalInt last = OptionalInt.of(periods.names().size() - 1);
      copyHours(
          row -> periods.find(row.getPeriod()).equals(last), row -> row.setPeriod(name.text()));
    }
  }

  private void copyHours(Predicate<Capacity> isCopied, Consumer<Capacity> change) {
    List<Capacity> copies =
        study.getCapacity().stream().filter(isCopied).map(EcoreUtil::copy).toList();
    copies.forEach(change);
    study.getCapacity().addAll(copies);
  }

  private Question nameQuestion(String table, String column) {
    return new Question("Name of the " + column, diagram.column(table, column), Value.EMPTY);
  }

  private CrossTable hours() {
    return StudySchema.of(study.eClass()).table("capacity").flatMap(CrossTable::of).orElseThrow();
  }
}
