package org.millwright.workbench.api;

/** A page of the study editor. */
@FunctionalInterface
public interface EditorPage {
  /** Takes the keyboard. */
  void focus();

  /** Is told each time that the user turns to the page. */
  default void shown() {}
}
