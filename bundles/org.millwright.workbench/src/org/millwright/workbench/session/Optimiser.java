package org.millwright.workbench.session;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problem;
import org.millwright.model.problem.Problems;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.PlugInFault;
import org.millwright.optimise.Request;
import org.millwright.optimise.Result;
import org.millwright.optimise.ValidStudy;
import org.millwright.optimise.sweep.Sweep;
import org.millwright.optimise.sweep.Variation;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Signal;
import org.millwright.workbench.ui.Ui;

/** Solves or sweeps a study as a job, one run at a time. */
public final class Optimiser {
  /** Solves a checked snapshot, on the job's thread. */
  @FunctionalInterface
  private interface Work {
    Result run(ValidStudy<?, ?> valid, Study copy, Monitor monitor) throws BadInputException;
  }

  private final Catalog catalog;
  private final History history;
  private final Checker checker;
  private final Runs runs;
  private final Signal changed = new Signal();
  private final Signal refused = new Signal();
  private Optional<Progress> progress = Optional.empty();

  Optimiser(Catalog catalog, History history, Checker checker, Runs runs) {
    this.catalog = catalog;
    this.history = history;
    this.checker = checker;
    this.runs = runs;
  }

  /** Fires when a run starts or ends. */
  public Signal changed() {
    return changed;
  }

  /** Fires when a run cannot start because the study has errors. */
  public Signal refused() {
    return refused;
  }

  /** Returns how the run is going, if one is under way. */
  public Optional<Progress> progress() {
    return progress;
  }

  /** Starts to solve. */
  public void solve(Request request) {
    start(
        request.solver().orElseThrow(),
        new Progress(request.timeLimit()),
        (valid, copy, monitor) -> valid.solve(request, monitor));
  }

  /** Starts to solve a series of variants, each within the request's time limit. */
  public void sweep(Variation variation, Request request) {
    start(
        "sweep of " + variation.name(),
        new Progress(request.timeLimit().multipliedBy(variation.values().size())),
        (valid, copy, monitor) ->
            Sweep.prepare(catalog, copy, variation, new Problems()).solve(request, monitor));
  }

  /** Ends the run, which keeps its best answer so far. */
  public void stop() {
    progress.ifPresent(Progress::cancel);
  }

  private void start(String method, Progress watched, Work work) {
    if (progress.isPresent()) {
      return;
    }
    if (checker.unreadErrors() > 0) {
      refused.fire();
      return;
    }
    progress = Optional.of(watched);
    changed.fire();
    Ui.job(
            "Optimising",
            () -> {
              Runnable ending = () -> {};
              try {
                ending = run(method, watched, work);
              } finally {
                Runnable outcome = ending;
                Ui.later(
                    () -> {
                      progress = Optional.empty();
                      changed.fire();
                      outcome.run();
                    });
              }
            })
        .schedule();
  }

  /** Returns what is left to do on the UI thread. */
  private Runnable run(String method, Progress watched, Work work) {
    Checker.Check check = checker.check(history.snapshot());
    if (check.valid().isEmpty()) {
      return () -> {
        checker.publish(check);
        refused.fire();
      };
    }
    try {
      watched.aimAt(check.valid().get().objective());
      Result result = work.run(check.valid().get(), check.snapshot().study(), watched);
      return () ->
          runs.add(
              method, result.report(), result.objective().isPresent(), check.snapshot().revision());
    } catch (BadInputException e) {
      String reason =
          e.problems().stream()
              .filter(Problem::isError)
              .map(Messages::advice)
              .distinct()
              .limit(4)
              .collect(Collectors.joining("\n\n"));
      return () -> Messages.refuse("The run could not start", reason);
    } catch (PlugInFault e) {
      ILog.get().warn(e.getMessage(), e);
      return () ->
          Messages.refuse(
              "The solver failed",
              e.getMessage() + "\n\nThe study is unharmed. Try another solver.");
    }
  }
}
