package org.millwright.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.millwright.report.chart.GanttChart;
import org.millwright.report.chart.SliceChart;
import org.millwright.report.chart.Solid;

/**
 * A whole result.
 *
 * @param title the name of the study
 * @param verdict a sentence on how far the result can be trusted
 * @param facts how the result was reached, such as the solver and its time
 * @param summary the result in a few figures
 * @param messages what the reader must also know
 * @param sections the tables and charts
 */
public record Report(
    String title,
    Verdict verdict,
    List<Figure> facts,
    List<Figure> summary,
    List<String> messages,
    List<Section> sections) {
  /** Copies the lists. */
  public Report {
    facts = List.copyOf(facts);
    summary = List.copyOf(summary);
    messages = List.copyOf(messages);
    sections = List.copyOf(sections);
  }

  /** Finds a table by its name. */
  public Optional<Table> table(String name) {
    return tables().stream().filter(table -> table.name().equals(name)).findFirst();
  }

  /** Finds a figure of the summary, or a fact, by its name. */
  public Optional<Figure> figure(String name) {
    return Stream.concat(summary.stream(), facts.stream())
        .filter(figure -> figure.field().name().equals(name))
        .findFirst();
  }

  /** Finds its first Gantt chart, with all the time that its parts show. */
  public Optional<GanttChart> schedule() {
    return sections.stream()
        .flatMap(section -> section.blocks().stream())
        .flatMap(
            block ->
                block instanceof Block.Illustration picture
                        && picture.chart() instanceof GanttChart chart
                    ? Stream.of(chart)
                    : Stream.empty())
        .findFirst()
        .map(GanttChart::whole);
  }

  /** Finds the body that its plans and sections show. */
  public Optional<Solid> solid() {
    return sections.stream()
        .flatMap(section -> section.blocks().stream())
        .flatMap(
            block ->
                block instanceof Block.Illustration picture
                        && picture.chart() instanceof SliceChart chart
                    ? Stream.of(chart.solid())
                    : Stream.empty())
        .findFirst();
  }

  /** Returns the sections without the tables that are only for scripts. */
  public List<Section> sectionsForReading() {
    return sections.stream().flatMap(section -> section.forReading().stream()).toList();
  }

  /** Returns the report with other messages. */
  public Report withMessages(List<String> other) {
    return new Report(title, verdict, facts, summary, other, sections);
  }

  /** Returns the report with other sections. */
  public Report withSections(List<Section> other) {
    return new Report(title, verdict, facts, summary, messages, other);
  }

  /** Returns the tables of all sections, in order. */
  public List<Table> tables() {
    return sections.stream().flatMap(section -> section.tables().stream()).toList();
  }
}
