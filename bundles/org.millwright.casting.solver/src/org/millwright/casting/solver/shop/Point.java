package org.millwright.casting.solver.shop;

import org.millwright.casting.Step;

/** The six times of a heat, as indices. A step's end directly follows its start. */
public final class Point {
  public static final int EAF_START = 0;
  public static final int TAP = 1;
  public static final int LF_START = 2;
  public static final int LF_END = 3;
  public static final int CAST_START = 4;
  public static final int CAST_END = 5;
  public static final int COUNT = 6;

  private Point() {}

  /** Returns the index of a step's start. */
  public static int startOf(Step step) {
    return 2 * step.ordinal();
  }
}
