package org.millwright.workbench.session;

/** Text that the user is typing, and that is not yet in the study. */
public interface Typing {
  /** Puts the text into the study, or shows why it cannot be read; returns whether it went in. */
  boolean commit();

  /** Drops the text. */
  void cancel();
}
