package org.millwright.workbench;

import org.eclipse.core.runtime.Platform;

/** Says what to install when no window can be opened. */
final class Desktop {
  private static final String COMMAND_LINE =
      " The command line needs no window: see millwright --help.";

  private Desktop() {}

  static String explain(Error failure) {
    if (!Platform.getOS().equals(Platform.OS_LINUX)) {
      return "The workbench cannot open a window: " + failure.getMessage() + "." + COMMAND_LINE;
    }
    return failure instanceof LinkageError
        ? "The workbench needs GTK 3. Install libgtk-3-0 (Debian, Ubuntu) or gtk3 (Fedora, SUSE)."
            + COMMAND_LINE
        : "The workbench needs a display, and none answers. Start it from a desktop, connect with ssh -X, or install xvfb for a virtual one."
            + COMMAND_LINE;
  }
}
