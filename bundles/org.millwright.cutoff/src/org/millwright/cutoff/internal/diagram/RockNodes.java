package org.millwright.cutoff.internal.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.millwright.cutoff.model.CutoffFactory;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.cutoff.model.GradeClass;
import org.millwright.cutoff.model.Pushback;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Lane;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.Question;
import org.millwright.diagram.Symbol;
import org.millwright.diagram.Tool;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.PackedRows;
import org.millwright.model.value.Value;
import org.millwright.report.Field;

/** The grade classes of the pit, the richest at the top, or its block model. */
record RockNodes(CutoffStudy study, DiagramBuilder diagram, Optional<YearShown> year) {
  private static final Lane ROCK = new Lane("Rock by grade", 0, 3);
  private static final Lane PUSHBACKS = new Lane("Pushbacks", 0, 3);
  private static final int MOST_SHOWN = 14;

  void add(NodeId pit) {
    Column from = diagram.column("classes", "from_grade");
    diagram.tool(
        new Tool(
                "Grade class",
                ROCK.colour(),
                Edit.making(
                    "Add grade class",
                    new Question("Its lowest grade", from, Value.EMPTY),
                    grade -> addClass(((Value.Numeric) grade).number())))
            .showing(Symbol.ROCK));
    if (!study.getPushbacks().isEmpty()) {
      addPushbacks(pit);
      return;
    }
    int blocks = study.getBlocks().stream().mapToInt(PackedRows::size).sum();
    if (blocks > 0 || study.getClasses().size() > MOST_SHOWN) {
      NodeId all = new NodeId(study, "rock");
      diagram
          .node(all, ROCK, blocks > 0 ? "Block model" : "Grade classes")
          .atRow(1)
          .symbol(Symbol.ROCK)
          .detail(Field.readable(blocks > 0 ? blocks : study.getClasses().size()) + " rows");
      diagram.edge(Edge.of(all, pit, Edge.Style.SOLID).carrying(1, 1));
      return;
    }
    addClasses(pit);
  }

  private void addClasses(NodeId pit) {
    List<GradeClass> rows =
        study.getClasses().stream()
            .sorted(Comparator.comparingDouble(GradeClass::getFromGrade).reversed())
            .toList();
    double total = rows.stream().mapToDouble(GradeClass::getTonnes).sum();
    for (int place = 0; place < rows.size(); place++) {
      GradeClass row = rows.get(place);
      boolean isWaste =
          year.filter(shown -> row.isSetToGrade() && row.getToGrade() <= shown.lowestCutoff())
              .isPresent();
      Column tonnes = diagram.column("classes", "tonnes");
      diagram
          .node(
              NodeId.of(row),
              ROCK,
              Field.readable(row.getFromGrade())
                  + (row.isSetToGrade() ? " to " + Field.readable(row.getToGrade()) : " and up"))
          .atRow(place)
          .symbol(Symbol.ROCK)
          .subject(row)
          .muted(isWaste)
          .figure(row.isSetTonnes() ? Field.readable(row.getTonnes()) : "?")
          .change(Edit.cell("Change tonnes", "Rock in the class", row, tonnes))
          .removal(
              Edit.of(
                  "Delete class",
                  () ->
                      StudySchema.of(study.eClass())
                          .tableOf(row)
                          .ifPresent(table -> table.removeRows(study, List.of(row)))));
      diagram.edge(
          Edge.of(NodeId.of(row), pit, isWaste ? Edge.Style.FAINT : Edge.Style.SOLID)
              .carrying(row.getTonnes(), 2 * total));
    }
  }

  /** The new class ends where the next begins, and the one below it ends where it begins. */
  private void addPushbacks(NodeId pit) {
    for (int place = 0; place < study.getPushbacks().size(); place++) {
      Pushback row = study.getPushbacks().get(place);
      diagram
          .node(NodeId.of(row), PUSHBACKS, Objects.toString(row.getName(), ""))
          .atRow(place)
          .symbol(Symbol.ROCK)
          .subject(row)
          .figure(
              diagram
                  .result()
                  .flatMap(report -> report.table("pushbacks"))
                  .map(table -> table.numbers("last_year").get(row.getName()))
                  .map(last -> "to year " + Field.readable(last))
                  .orElse(""));
      diagram.edge(Edge.of(NodeId.of(row), pit, Edge.Style.SOLID));
    }
  }

  private NodeId addClass(double from) {
    GradeClass added = CutoffFactory.eINSTANCE.createGradeClass();
    added.setFromGrade(from);
    study.getClasses().stream()
        .mapToDouble(GradeClass::getFromGrade)
        .filter(grade -> grade > from)
        .min()
        .ifPresent(added::setToGrade);
    List<GradeClass> below =
        study.getClasses().stream().filter(row -> row.getFromGrade() < from).toList();
    below.stream()
        .filter(row -> !row.isSetToGrade() || row.getToGrade() > from)
        .forEach(row -> row.setToGrade(from));
    study.getClasses().add(below.size(), added);
    return NodeId.of(added);
  }
}
