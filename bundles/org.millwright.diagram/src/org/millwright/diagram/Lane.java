package org.millwright.diagram;

/**
 * A titled frame around the nodes of one sort.
 *
 * @param title its heading
 * @param column its place from left to right; lanes of one column are stacked in the order of their
 *     first nodes
 * @param colour the index of its colour in the palette
 * @param keepsOrder whether its nodes stay in their order, even where fewer edges would cross
 *     otherwise
 */
public record Lane(String title, int column, int colour, boolean keepsOrder) {
  /** Creates a lane whose nodes may be sorted. */
  public Lane(String title, int column, int colour) {
    this(title, column, colour, false);
  }
}
