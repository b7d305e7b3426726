package org.millwright.casting;

import java.util.List;

/** The decisions: a passage for each heat, in the order of the problem's heats. */
public record Schedule(List<Passage> passages) {
  /** A heat's time in one machine. */
  public record Stay(int machine, int start, int end) {
    /** Returns its minutes. */
    public Interval interval() {
      return new Interval(start, end);
    }
  }

  /** The way of one heat through the shop. */
  public record Passage(Stay melting, Stay refining, Stay casting) {
    /** Returns the stay for a step. */
    public Stay at(Step step) {
      return switch (step) {
        case EAF -> melting;
        case LF -> refining;
        case CCM -> casting;
      };
    }

    /** Returns the minutes from the end of melting to casting. */
    public int inLadle() {
      return casting.start() - melting.end();
    }
  }

  /** Copies the passages. */
  public Schedule {
    passages = List.copyOf(passages);
  }

  /** Returns the stay of a heat for a step. */
  public Stay stay(int heat, Step step) {
    return passages.get(heat).at(step);
  }
}
