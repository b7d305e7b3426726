package org.millwright.sirius.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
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
import org.millwright.report.Report;

/** The last run of a study that is open in Sirius. It is a job, so the editor stays live. */
public final class Run implements Monitor {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

  private static final String NOT_YET = "Not optimised yet.";
  private static final String OUTDATED = "The study has changed. Optimise again.";

  @FunctionalInterface
  private interface Validation<T> {
    T run() throws BadInputException;
  }

  private Optional<Report> answer = Optional.empty();
  private String verdict = NOT_YET;
  private long changes;
  private boolean isRunning;
  private volatile boolean isCancelled;

  /** Solves a study with its default solver, and then refreshes a diagram. */
  public synchronized void start(Study study, EObject diagram) {
    Optional<ValidStudy<?, ?>> valid =
        unlessRefused(() -> new Catalog().validate(EcoreUtil.copy(study), new Problems()));
    long solved = changes;
    if (valid.isPresent()) {
      isRunning = true;
      isCancelled = false;
      verdict =
          "Optimising, for up to " + TIME_LIMIT.toSeconds() + " s. Stop keeps the best so far.";
    }
    Job.create(
            "Optimising",
            progress -> {
              Sirius.refresh(diagram);
              if (valid.isPresent()) {
                solve(valid.get(), solved);
                Sirius.refresh(diagram);
              }
            })
        .schedule();
  }

  /**
   * Shows a study's first error in a diagram. Sirius's own validation can mark only the files of a
   * workspace.
   */
  public synchronized void check(Study study, EObject diagram) {
    if (unlessRefused(() -> new Catalog().check(EcoreUtil.copy(study), new Problems()))
        .isPresent()) {
      verdict = "There are no errors.";
    }
    Sirius.refreshLater(diagram);
  }

  private <T> Optional<T> unlessRefused(Validation<T> validation) {
    try {
      return Optional.of(validation.run());
    } catch (BadInputException e) {
      List<Problem> errors = e.problems().stream().filter(Problem::isError).toList();
      verdict =
          errors.get(0)
              + (errors.size() > 1 ? " That is the first of " + errors.size() + " errors." : "");
    } catch (PlugInFault e) {
      verdict = e.getMessage();
    }
    return Optional.empty();
  }

  /** Ends the search, which keeps its best answer. */
  public void stop() {
    isCancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return isCancelled;
  }

  /** Tells whether a search is under way. */
  public synchronized boolean isRunning() {
    return isRunning;
  }

  /** Returns how the run went, or is going. */
  public synchronized String verdict() {
    return verdict;
  }

  synchronized Optional<Report> answer() {
    return answer;
  }

  synchronized void outdate() {
    changes++;
    if (!isRunning) {
      verdict = answer.isPresent() || verdict.equals(OUTDATED) ? OUTDATED : NOT_YET;
    }
    answer = Optional.empty();
  }

  private void solve(ValidStudy<?, ?> valid, long solved) {
    Optional<Report> found = Optional.empty();
    String words = "The run failed.";
    try {
      Result result = valid.solve(Request.within(TIME_LIMIT).withoutExploring(), this);
      found = Optional.of(result.report()).filter(any -> result.objective().isPresent());
      words =
          result.report().verdict().text()
              + "\n"
              + (found.isEmpty()
                  ? String.join(" ", result.report().messages())
                  : result.report().summary().stream()
                      .filter(figure -> figure.isHeadline() && !figure.value().isEmpty())
                      .filter(
                          figure ->
                              !result.report().verdict().text().contains(figure.field().label()))
                      .map(figure -> figure.field().label() + ": " + figure.text())
                      .collect(Collectors.joining(" · ")));
    } catch (BadInputException | PlugInFault e) {
      words = e.getMessage();
    } finally {
      finish(found, words, solved);
    }
  }

  private synchronized void finish(Optional<Report> found, String words, long solved) {
    isRunning = false;
    answer = found.filter(any -> solved == changes);
    verdict = solved == changes ? words : "The study changed during the run. Optimise again.";
  }
}
