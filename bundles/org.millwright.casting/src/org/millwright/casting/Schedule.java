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

  /** The way of one heat through the shop: a stay for each step of its route. */
  public record Passage(List<Stay> stays) {
    /** Copies the stays. */
    public Passage {
      stays = List.copyOf(stays);
    }

    /** Creates a passage of the standard route. */
    public Passage(Stay melting, Stay refining, Stay casting) {
      this(List.of(melting, refining, casting));
    }

    /** Returns the first stay. */
    public Stay melting() {
      return stays.get(0);
    }

    /** Returns the stay after melting, which takes no time for a heat that is not refined. */
    public Stay refining() {
      return stays.size() > 2
          ? stays.get(1)
          : new Stay(melting().machine(), melting().end(), melting().end());
    }

    /** Returns the last stay. */
    public Stay casting() {
      return stays.get(stays.size() - 1);
    }

    /** Returns the stay for a standard step. */
    public Stay at(Step step) {
      return switch (step) {
        case EAF -> melting();
        case LF -> refining();
        case CCM -> casting();
      };
    }

    /** Returns the minutes from the end of melting to casting. */
    public int inLadle() {
      return casting().start() - melting().end();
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
