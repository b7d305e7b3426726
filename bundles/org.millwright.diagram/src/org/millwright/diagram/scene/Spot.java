package org.millwright.diagram.scene;

/** The top left corner of a node. */
public record Spot(int x, int y) {
  /** Returns the spot this far away. */
  public Spot moved(int right, int down) {
    return new Spot(x + right, y + down);
  }
}
