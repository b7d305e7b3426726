package org.millwright.casting;

/** The steps of the standard route, in order. Each constant is named as its stage is in a study. */
public enum Step {
  /** Melting, in an electric arc furnace. */
  EAF("eaf"),
  /** Refining, in a ladle furnace. */
  LF("lf"),
  /** Casting, on a continuous caster. */
  CCM("cast");

  private final String stem;

  Step(String stem) {
    this.stem = stem;
  }

  /** Returns the column of a schedule that holds the start of the step. */
  public String startColumn() {
    return stem + "_start";
  }

  /** Returns the column of a schedule that holds the end of the step. */
  public String endColumn() {
    return stem + "_end";
  }

  /** Returns the column that names the step's machine. */
  public String machineColumn() {
    return this == CCM ? "caster" : stem;
  }
}
