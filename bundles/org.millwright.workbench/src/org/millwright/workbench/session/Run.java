package org.millwright.workbench.session;

import java.util.Optional;
import org.eclipse.osgi.util.NLS;
import org.millwright.optimise.run.RunContent;
import org.millwright.optimise.run.RunHeader;
import org.millwright.report.Report;

/**
 * A run of a study. One that was saved earlier has only its header until it is shown. Use it on the
 * UI thread.
 */
public final class Run {
  private RunHeader header;
  private Optional<RunContent> content;

  /** The state of the study that it was solved in, if that was in this sitting. */
  private final Optional<History.Revision> revision;

  Run(RunHeader header, Optional<RunContent> content, Optional<History.Revision> revision) {
    this.header = header;
    this.content = content;
    this.revision = revision;
  }

  /** Returns what a list shows of it. */
  public RunHeader header() {
    return header;
  }

  /** Returns the name that the user gave it, or else its number and its scenario. */
  public String name() {
    return !header.name().isEmpty()
        ? header.name()
        : isOfScenario()
            ? NLS.bind(Nls.runNamed, header.number(), header.basis().scenario())
            : NLS.bind(Nls.runNamedLabel, header.number());
  }

  /** Tells whether it is one answer, and not a series or a failure to find any. */
  public boolean hasDecisions() {
    return header.hasAnswer();
  }

  /** Tells whether a scenario was solved, and not the study itself. */
  public boolean isOfScenario() {
    return !header.basis().scenario().isEmpty();
  }

  /** Returns the result and the inputs of a run that is shown or compared. */
  public RunContent content() {
    return content.orElseThrow();
  }

  /** Returns that result. */
  public Report report() {
    return content().report();
  }

  Optional<RunContent> contentAtHand() {
    return content;
  }

  boolean wasSolvedIn(History.Revision state) {
    return revision.equals(Optional.of(state));
  }

  void hold(Optional<RunContent> other) {
    content = other;
  }

  void relabel(RunHeader other) {
    header = other;
  }
}
