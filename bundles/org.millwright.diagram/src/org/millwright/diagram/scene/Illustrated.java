package org.millwright.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.millwright.diagram.Decorators;
import org.millwright.diagram.Diagram;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.DiagramKind;
import org.millwright.model.core.Study;
import org.millwright.report.Block;
import org.millwright.report.Report;
import org.millwright.report.Section;

/** Puts a study's diagram into the report of its answer. */
public final class Illustrated {
  private static final int WIDTH = 760;

  /** A diagram taller than this would not fit on a printed page. */
  private static final int TALLEST = 1000;

  private Illustrated() {}

  /** Returns the report with the diagram as the study's kind first shows it. */
  public static Report of(Report plain, Study study, DiagramKind kind) {
    Report report = Decorators.of(study).decorate(plain);
    Diagram diagram =
        DiagramBuilder.describe(kind, study, Optional.of(report), List.of(), Set.of());
    // Laying out is slow, and each node takes a line at least.
    return diagram.nodes().size() > TALLEST / 10
        ? report
        : of(report, Scene.of(diagram, Placements.read(study)));
  }

  /** Returns the report with a scene after its first section, if that fits a page. */
  public static Report of(Report report, Scene scene) {
    Picture picture = new Picture(scene, WIDTH);
    List<Section> sections = new ArrayList<>(report.sections());
    if (picture.height() <= TALLEST) {
      sections.add(
          Math.min(1, sections.size()),
          new Section("Diagram", List.of(new Block.Illustration(scene.diagram().hint(), picture))));
    }
    return report.withSections(sections);
  }
}
