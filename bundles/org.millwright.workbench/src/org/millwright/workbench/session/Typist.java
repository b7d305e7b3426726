package org.millwright.workbench.session;

import java.util.Optional;
import org.millwright.workbench.ui.Signal;

/**
 * Knows where the user is typing, so that saving, solving and undoing take that text into account.
 */
public final class Typist {
  private final Signal changed = new Signal();
  private Optional<Typing> current = Optional.empty();

  /** Fires when typing begins or ends. */
  public Signal changed() {
    return changed;
  }

  /** Notes that typing has begun in one place, which ends it in any other. */
  public void began(Typing typing) {
    if (!current.equals(Optional.of(typing))) {
      settle();
      current = Optional.of(typing);
      changed.fire();
    }
  }

  /** Notes that the text has been committed or dropped. */
  public void ended(Typing typing) {
    if (current.equals(Optional.of(typing))) {
      current = Optional.empty();
      changed.fire();
    }
  }

  /** Tells whether there is such text. */
  public boolean isTyping() {
    return current.isPresent();
  }

  /** Commits the text; returns false if it cannot be read. */
  public boolean finish() {
    return current.map(Typing::commit).orElse(true);
  }

  /** Commits the text, or drops it if it cannot be read. */
  public void settle() {
    if (!finish()) {
      cancel();
    }
  }

  /** Drops the text. */
  public void cancel() {
    current.ifPresent(Typing::cancel);
  }
}
