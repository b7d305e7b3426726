package org.millwright.optimise.solver;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Runs one piece of work on each thread that a search may use. */
public final class Crew implements Budget {
  /** Work that goes on until its budget is spent. Only one thread is the lead. */
  @FunctionalInterface
  public interface Work {
    /** Does it, with random numbers of its own. */
    void run(boolean isLead, SplittableRandom random, Budget budget);
  }

  private final Budget budget;
  private volatile boolean isDismissed;

  private Crew(Budget budget) {
    this.budget = budget;
  }

  /** Returns when every thread has ended. The first to end, or to fail, stops the others. */
  public static void run(Search<?> search, Work work) {
    Crew crew = new Crew(search);
    SplittableRandom seeds = new SplittableRandom(search.seed());
    List<CompletableFuture<Void>> helpers =
        Stream.generate(seeds::split)
            .limit(search.threads() - 1L)
            .map(
                random ->
                    CompletableFuture.runAsync(
                        () -> crew.take(work, false, random),
                        task -> new Thread(task, Thread.currentThread().getName()).start()))
            .toList();
    try {
      crew.take(work, true, seeds);
    } finally {
      helpers.forEach(CompletableFuture::join);
    }
  }

  @Override
  public boolean isSpent() {
    return isDismissed || budget.isSpent();
  }

  @Override
  public void spend(long work) {
    budget.spend(work);
  }

  @Override
  public Duration timeLeft() {
    return budget.timeLeft();
  }

  private void take(Work work, boolean isLead, SplittableRandom random) {
    try {
      work.run(isLead, random, this);
    } finally {
      isDismissed = true;
    }
  }
}
