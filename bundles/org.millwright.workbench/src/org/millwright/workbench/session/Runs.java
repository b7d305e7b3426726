package org.millwright.workbench.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.millwright.report.Report;
import org.millwright.workbench.ui.Signal;

/** The results of a study, and the one that the pages show. */
public final class Runs {
  private final History history;
  private final List<Run> all = new ArrayList<>();
  private final Signal changed = new Signal();
  private Optional<Run> shown = Optional.empty();

  Runs(History history) {
    this.history = history;
  }

  /** Fires when a run is added, or another is shown. */
  public Signal changed() {
    return changed;
  }

  /** Returns them all, the oldest first. */
  public List<Run> all() {
    return List.copyOf(all);
  }

  /** Returns the run that the pages show. */
  public Optional<Run> shown() {
    return shown;
  }

  /** Returns the report of the run that is shown, if it is one answer to the study as it is now. */
  public Optional<Report> answer() {
    return shown.filter(run -> run.hasDecisions() && isUpToDate(run)).map(Run::report);
  }

  /** Tells whether a run answers the study as it is now. */
  public boolean isUpToDate(Run run) {
    return run.revision() == history.revision();
  }

  /** Shows another run. */
  public void show(Run run) {
    shown = Optional.of(run);
    changed.fire();
  }

  /** Keeps a result, and shows it. */
  public void add(String method, Report report, boolean hasDecisions, History.Revision revision) {
    all.add(new Run(all.size() + 1, method, report, hasDecisions, revision));
    show(all.get(all.size() - 1));
  }
}
