package org.millwright.optimise;

import org.millwright.model.problem.Memory;

/** A kind or a solver has failed, or has claimed something false. The user is not to blame. */
public final class PlugInFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a sentence that names the plug-in. */
  public PlugInFault(String message) {
    super(message);
  }

  /**
   * Takes a sentence that names the plug-in, and what it threw. A want of memory is not its fault.
   */
  public PlugInFault(String message, Throwable cause) {
    super(Memory.ranOut(cause) ? Memory.RAN_OUT + " " + Memory.remedy() : message, cause);
  }
}
