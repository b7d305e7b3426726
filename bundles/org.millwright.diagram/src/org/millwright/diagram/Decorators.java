package org.millwright.diagram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.millwright.model.core.Study;
import org.millwright.model.schema.StudySchema;
import org.millwright.report.Block;
import org.millwright.report.Report;
import org.millwright.report.chart.GanttChart;

/** The decorators of one study. One that fails is named on the picture, which is still drawn. */
public final class Decorators {
  private final Study study;
  private final List<IConfigurationElement> elements;

  private Decorators(Study study) {
    this.study = study;
    String kind = StudySchema.of(study.eClass()).kind();
    elements =
        Arrays.stream(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor("org.millwright.diagram.decorators"))
            .filter(element -> kind.equals(element.getAttribute("kind")))
            .sorted(Comparator.comparing(element -> element.getContributor().getName()))
            .toList();
  }

  /** Finds those of a study's kind. */
  public static Decorators of(Study study) {
    return new Decorators(study);
  }

  /** Returns the chart as all of them leave it. */
  public GanttChart decorate(GanttChart plain) {
    GanttChart chart = plain;
    for (IConfigurationElement element : elements) {
      try {
        chart = Objects.requireNonNull(create(element).decorate(study, chart));
      } catch (CoreException | RuntimeException | LinkageError e) {
        GanttChart.Marker notice =
            new GanttChart.Marker(blame(element, e), (chart.axis().from() + chart.axis().to()) / 2);
        chart =
            new GanttChart(
                chart.rows(),
                chart.bars(),
                Stream.concat(chart.markers().stream(), Stream.of(notice)).toList(),
                chart.axis());
      }
    }
    return chart;
  }

  /** Returns a report with each of its Gantt charts decorated. */
  public Report decorate(Report report) {
    UnaryOperator<Block> decorating =
        block ->
            block instanceof Block.Illustration picture
                    && picture.chart() instanceof GanttChart chart
                ? new Block.Illustration(picture.caption(), decorate(chart))
                : block;
    return report.withSections(
        report.sections().stream()
            .map(section -> section.with(section.blocks().stream().map(decorating).toList()))
            .toList());
  }

  void decorate(DiagramBuilder diagram) {
    for (IConfigurationElement element : elements) {
      try {
        create(element).decorate(study, diagram);
      } catch (CoreException | RuntimeException | LinkageError e) {
        diagram.hint(blame(element, e));
      }
    }
  }

  private static Decorator create(IConfigurationElement element) throws CoreException {
    return (Decorator) element.createExecutableExtension("class");
  }

  private static String blame(IConfigurationElement element, Throwable failure) {
    return "The plug-in "
        + element.getContributor().getName()
        + " failed to mark this picture: "
        + failure
        + ".";
  }
}
