package org.millwright.casting.solver.timing;

import org.millwright.casting.Interval;
import org.millwright.casting.Step;
import org.millwright.casting.solver.shop.Point;

/** A constraint of a {@link Timing}: one node is at least so many minutes after another. */
public record Lag(int from, int to, int minutes) {
  /** The node of minute 0. */
  static final int ORIGIN = 0;

  /** The points of a heat, and the end that its treatment would have were it not rushed. */
  static final int NODES_A_HEAT = Point.COUNT + 1;

  static int node(int heat, int point) {
    return 1 + heat * NODES_A_HEAT + point;
  }

  /** A point of a heat is at or after a time. */
  public static Lag notBefore(int heat, int point, int time) {
    return new Lag(ORIGIN, node(heat, point), time);
  }

  /** A point of a heat is at or before a time. */
  public static Lag notAfter(int heat, int point, int time) {
    return new Lag(node(heat, point), ORIGIN, -time);
  }

  /** From one point of a heat to another are at least so many minutes. */
  public static Lag within(int heat, int from, int to, int minutes) {
    return new Lag(node(heat, from), node(heat, to), minutes);
  }

  /** A heat starts a step at least so many minutes after another has ended it. */
  public static Lag sequence(Step step, int first, int second, int minutes) {
    return new Lag(
        node(first, Point.startOf(step) + 1), node(second, Point.startOf(step)), minutes);
  }

  /** A heat starts casting no later than the one before it ends. */
  public static Lag joining(int before, int heat) {
    return new Lag(node(heat, Point.CAST_START), node(before, Point.CAST_END), 0);
  }

  /** A heat does a step wholly before a stop, or else wholly after it. */
  public static Lag beside(int heat, Step step, Interval stop, boolean isBefore) {
    return isBefore
        ? notAfter(heat, Point.startOf(step) + 1, stop.start())
        : notBefore(heat, Point.startOf(step), stop.end());
  }
}
