package org.millwright.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the parts of a {@link Report} from all that contribute to it. */
public final class ReportBuilder {
  private final List<Figure> summary = new ArrayList<>();
  private final Set<String> messages = new LinkedHashSet<>();
  private final List<Section> sections = new ArrayList<>();

  /** Adds a figure to the summary. */
  public void figure(Figure figure) {
    summary.add(figure);
  }

  /** Tells whether the summary has a figure of this name. */
  public boolean hasFigure(String name) {
    return summary.stream().anyMatch(figure -> figure.field().name().equals(name));
  }

  /** Adds a message, unless it is there already. */
  public void message(String message) {
    messages.add(message);
  }

  /** Adds a section. */
  public void section(String title, Block... blocks) {
    sections.add(new Section(title, List.of(blocks)));
  }

  /** Adds all that another builder has collected. */
  public void append(ReportBuilder other) {
    summary.addAll(other.summary);
    messages.addAll(other.messages);
    sections.addAll(other.sections);
  }

  /** Returns the report under its heading. */
  public Report build(String title, Verdict verdict, List<Figure> facts) {
    return new Report(title, verdict, facts, summary, List.copyOf(messages), sections);
  }
}
