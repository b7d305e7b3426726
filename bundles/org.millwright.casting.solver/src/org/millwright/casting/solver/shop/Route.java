package org.millwright.casting.solver.shop;

import org.millwright.casting.Step;

/** Two furnaces that a heat may take, with the minutes of its two transfers. */
public record Route(int eaf, int lf, int toLf, int toCaster) {
  /** Returns the minutes of both transfers. */
  public int travel() {
    return toLf + toCaster;
  }

  /** Returns the furnace of a step. */
  public int furnace(Step step) {
    return step == Step.EAF ? eaf : lf;
  }
}
