package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Answers the dialogs that a test expects, and closes and notes any other. */
public final class Dialogs {
  private static final int POLL_MILLIS = 40;

  private final Deque<Consumer<Shell>> expected = new ArrayDeque<>();
  private final List<String> faults = new ArrayList<>();
  private final Set<Shell> seen = new HashSet<>();
  private final Runnable polling = this::poll;

  void watch() {
    poll();
  }

  /** Stops watching, and returns each dialog that came unexpected, went wrong or did not come. */
  List<String> finish() {
    Display.getCurrent().timerExec(-1, polling);
    expected.forEach(absent -> faults.add("A dialog did not open"));
    return faults;
  }

  /** Does something that opens a dialog, presses a button in that, and returns what it said. */
  public String answer(String button, Runnable cause) {
    StringBuilder said = new StringBuilder();
    work(
        dialog -> {
          said.append(dialog.getText()).append('\n').append(Desk.words(dialog));
          Desk.press(dialog, button);
        },
        cause);
    return said.toString();
  }

  /** Does something that opens a dialog, and then works that dialog until it closes. */
  public void work(Consumer<Shell> working, Runnable cause) {
    expected.add(working);
    cause.run();
    Desk.until(expected::isEmpty);
    Desk.settle();
  }

  private void poll() {
    Display.getCurrent().timerExec(POLL_MILLIS, polling);
    for (Shell shell : Display.getCurrent().getShells()) {
      if (!shell.isDisposed()
          && shell.isVisible()
          && shell.getData() instanceof org.eclipse.jface.dialogs.Dialog
          && seen.add(shell)) {
        try {
          assertThat(expected).as("Unexpected: " + Desk.words(shell)).isNotEmpty();
          expected.remove().accept(shell);
        } catch (AssertionError | RuntimeException e) {
          faults.add(e.toString());
          shell.close();
        }
      }
    }
  }
}
