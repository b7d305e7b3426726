package org.millwright.glaze.internal.diagram;

import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.DiagramKind;
import org.millwright.glaze.model.GlazeMaterial;
import org.millwright.glaze.model.GlazeStudy;
import org.millwright.model.core.Study;

/** Materials, the oxides that they supply in Seger's groups, and the target. */
public final class GlazeDiagram implements DiagramKind {
  @Override
  public void describe(Study whole, DiagramBuilder diagram) {
    GlazeStudy study = (GlazeStudy) whole;
    StudyOxides oxides = new StudyOxides(study);
    FormulaNodes formula = new FormulaNodes(study, oxides, diagram);
    MaterialNodes materials = new MaterialNodes(study, oxides, diagram);
    materials.add(formula);
    formula.add();
    diagram.connections(
        (from, to) ->
            from.id().element() instanceof GlazeMaterial material
                ? formula.oxide(to).flatMap(oxide -> materials.content(material, oxide))
                : formula.connection(from, to));
    diagram.hint(hint(study, diagram.result().isPresent()));
  }

  private static String hint(GlazeStudy study, boolean isSolved) {
    if (study.getMaterials().isEmpty()
        || (study.getTargets().isEmpty()
            && study.getMaterials().stream().noneMatch(GlazeMaterial::isSetCurrentShare))) {
      return "Add materials and oxides from the palette. Drag a box's + to join them, and each oxide to the target.";
    }
    return isSolved
        ? "Widths are the weight that a material supplies. An oxide shows its amount, and its deviation from the target."
        : "Tick the materials to use. Select one to see its analysis on the lines, and double-click a line to change it.";
  }
}
