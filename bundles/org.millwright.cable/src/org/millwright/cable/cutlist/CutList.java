package org.millwright.cable.cutlist;

import java.util.List;
import java.util.OptionalInt;

/** The ways in which bars are cut, and how often each. */
public record CutList(List<Pattern> patterns) {
  /**
   * One way to cut a bar.
   *
   * @param stock the place of its stock, or empty for a wound casing
   * @param length the length of the bar
   * @param count the bars that are cut so
   */
  public record Pattern(OptionalInt stock, long length, long count, List<Pieces> pieces) {
    /** Copies the pieces. */
    public Pattern {
      pieces = List.copyOf(pieces);
    }
  }

  /** The pieces that each bar gives of one cable, by the place of its order. */
  public record Pieces(int order, long count) {}

  /** Copies the patterns. */
  public CutList {
    patterns = List.copyOf(patterns);
  }
}
