package org.millwright.model.problem;

import java.util.Objects;
import java.util.stream.Stream;

/** Tells a want of memory from other failures, wherever it has been wrapped on its way up. */
public final class Memory {
  /** What happened. */
  public static final String RAN_OUT = "Memory ran out.";

  /** Causes may form a circle. */
  private static final int MOST_CAUSES = 100;

  private Memory() {}

  /** Tells whether a failure, or any of its causes, is a want of memory. */
  public static boolean ranOut(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .anyMatch(OutOfMemoryError.class::isInstance);
  }

  /** Says how to allow more than there is now. */
  public static String remedy() {
    long gigabytes =
        Math.max(2, 2 * Math.round(Runtime.getRuntime().maxMemory() / (double) (1 << 30)));
    return "Allow more: set the environment variable MILLWRIGHT_JAVA_OPTIONS=-Xmx"
        + gigabytes
        + "g.";
  }
}
