package org.millwright.optimise;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a solver's code on a thread of its own, so that one that hangs cannot hold the user. */
final class SolverThread {
  private static final long POLL_MILLIS = 25;
  private static final long GRACE_MILLIS = 750;

  private SolverThread() {}

  /** Returns whether the work ended; if not, it has outstayed its allowance and is abandoned. */
  static boolean run(String solver, Runnable work, Allowance allowance) {
    FutureTask<Boolean> task = new FutureTask<>(work, true);
    Thread thread = new Thread(task, "Solver " + solver);
    thread.setDaemon(true);
    thread.start();
    try {
      while (thread.isAlive() && !allowance.isOver()) {
        thread.join(POLL_MILLIS);
      }
      return task.get(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof PlugInFault named
          ? named
          : new PlugInFault("The solver " + solver + " failed: " + e.getCause(), e.getCause());
    } catch (TimeoutException e) {
      thread.interrupt();
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
