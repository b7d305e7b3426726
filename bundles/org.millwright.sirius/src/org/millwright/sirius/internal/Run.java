package org.millwright.sirius.internal;

import java.time.Duration;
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
  private static final int MOST_ERRORS = 3;

  private Optional<Report> answer = Optional.empty();
  private String verdict = "Not optimised yet.";
  private long changes;
  private boolean isRunning;
  private volatile boolean isCancelled;

  /** Solves a study with its default solver, and then refreshes a diagram. */
  public synchronized void start(Study study, EObject diagram) {
    try {
      ValidStudy<?, ?> valid = new Catalog().validate(EcoreUtil.copy(study), new Problems());
      long solved = changes;
      isRunning = true;
      isCancelled = false;
      verdict =
          "Optimising, for up to " + TIME_LIMIT.toSeconds() + " s. Stop keeps the best so far.";
      Job.create(
              "Optimising",
              progress -> {
                solve(valid, solved);
                Sirius.refresh(diagram);
              })
          .schedule();
    } catch (BadInputException e) {
      verdict =
          e.problems().stream()
              .filter(Problem::isError)
              .limit(MOST_ERRORS)
              .map(Problem::toString)
              .collect(Collectors.joining("\n"));
    } catch (PlugInFault e) {
      verdict = e.getMessage();
    }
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
    if (answer.isPresent()) {
      verdict = "The study has changed. Optimise again.";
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
