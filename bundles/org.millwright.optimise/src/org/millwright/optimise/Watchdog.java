package org.millwright.optimise;

import java.net.URLClassLoader;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Runs a plug-in's code so that a failure names it, and so that it cannot hold the user for long.
 */
public record Watchdog(String plugIn) {
  private static final int PATIENCE_SECONDS = 30;
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "Plug-in");
            thread.setDaemon(true);
            return thread;
          });

  /** Returns the watchdog of the plug-in that a class is from. */
  public static Watchdog of(Class<?> type) {
    return new Watchdog(
        Optional.ofNullable(FrameworkUtil.getBundle(type))
            .map(Bundle::getSymbolicName)
            .or(() -> loaderName(type))
            .orElse(type.getPackageName()));
  }

  /** Without Equinox, a plug-in has a loader of its own name. */
  private static Optional<String> loaderName(Class<?> type) {
    return Optional.ofNullable(type.getClassLoader())
        .filter(URLClassLoader.class::isInstance)
        .map(ClassLoader::getName);
  }

  /** The product's own code is trusted with the time that a large study takes. */
  static boolean isOurs(String plugIn) {
    return plugIn.startsWith("org.millwright.");
  }

  /**
   * Returns what some work gives.
   *
   * @param doing what the work is, such as "checking the study"
   * @throws PlugInFault if it throws, gives nothing, or takes too long, which its cause then says
   */
  public <T> T call(String doing, Supplier<T> work) {
    if (isOurs(plugIn)) {
      return work.get();
    }
    int patience = Integer.getInteger("millwright.patience", PATIENCE_SECONDS);
    Future<T> result = THREADS.submit(() -> Objects.requireNonNull(work.get(), "it returned null"));
    try {
      return result.get(patience, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof PlugInFault named
          ? named
          : new PlugInFault(
              "The plug-in " + plugIn + " failed while " + doing + ": " + e.getCause() + ".",
              e.getCause());
    } catch (TimeoutException e) {
      result.cancel(true);
      throw new PlugInFault(
          "The plug-in "
              + plugIn
              + " was still "
              + doing
              + " after "
              + patience
              + " s, and was given up.",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PlugInFault("The plug-in " + plugIn + " was interrupted while " + doing + ".", e);
    }
  }

  void run(String doing, Runnable work) {
    call(
        doing,
        () -> {
          work.run();
          return true;
        });
  }
}
