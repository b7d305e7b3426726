package org.millwright.casting.solver.shop;

/** A machine that a step of a heat may take, with the minutes of its stay there. */
public record Option(int machine, int shortest, int usual, int longest) {
  /** Returns the minutes of a stay that is rushed by so many, as far as it can be. */
  public int minutes(int rush) {
    return Math.max(shortest, Math.min(usual, longest) - rush);
  }
}
