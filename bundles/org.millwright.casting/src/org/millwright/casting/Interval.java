package org.millwright.casting;

/** The minutes from a start up to an end. */
public record Interval(int start, int end) {
  /** Returns how many minutes it has. */
  public int length() {
    return end - start;
  }

  /** Tells whether two intervals share a minute. */
  public boolean overlaps(Interval other) {
    return start < other.end && other.start < end;
  }

  @Override
  public String toString() {
    return start + " to " + end;
  }
}
