package org.millwright.workbench.session;

import java.time.Duration;
import java.util.OptionalDouble;
import org.millwright.model.value.Value;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.kind.Objective;
import org.millwright.report.Field;
import org.millwright.report.Figure;

/** How a run is going. The solver's threads write it, and the UI reads it when it likes. */
public final class Progress implements Monitor {
  private final long start = System.nanoTime();
  private final Duration limit;
  private volatile Field objective = Field.of("", "");
  private volatile OptionalDouble best = OptionalDouble.empty();
  private volatile OptionalDouble proved = OptionalDouble.empty();
  private volatile boolean isCancelled;

  Progress(Duration limit) {
    this.limit = limit;
  }

  @Override
  public boolean isCancelled() {
    return isCancelled;
  }

  @Override
  public void improved(OptionalDouble value, OptionalDouble bound) {
    best = value;
    proved = bound;
  }

  /** Tells whether there is an answer that stopping would keep. */
  public boolean hasAnswer() {
    return best.isPresent();
  }

  /** Returns the share of the time limit that is used, from 0 to 1. */
  public double share() {
    return Math.min(1, (double) elapsed().toMillis() / limit.toMillis());
  }

  /** Returns the time, the best value so far and the bound, as a phrase. */
  public String describe() {
    return (isCancelled ? Nls.stopping : elapsed().toSeconds() + " s")
        + (hasAnswer() ? phrase("best", best) : Nls.searching)
        + phrase("bound", proved);
  }

  void aimAt(Objective aim) {
    objective = aim.field();
  }

  void cancel() {
    isCancelled = true;
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private String phrase(String word, OptionalDouble number) {
    return number.isEmpty()
        ? ""
        : " · " + word + " " + Figure.of(objective, Value.of(number)).text();
  }
}
