package org.millwright.report.chart;

import java.util.List;

/**
 * A body on a regular grid, which is looked at in plans and sections.
 *
 * @param axes east, north and up
 * @param layers the ways to colour it, of which there is at least one
 * @param focus the index on each axis of the cell that is most worth looking at
 */
public record Solid(List<Axis> axes, List<Layer> layers, List<Integer> focus) {
  /**
   * The cells along one direction.
   *
   * @param first the coordinate of the first cell
   * @param step that of the second, less that of the first
   * @param size the length of a cell, to which it is drawn
   */
  public record Axis(String name, int count, double first, double step, double size) {
    /** Returns the coordinate of a cell. */
    public double at(int index) {
      return first + index * step;
    }
  }

  /** Tells the class of each cell. */
  @FunctionalInterface
  public interface Classes {
    /** The class of a cell that is not there. */
    int AIR = -2;

    /** The class of a cell that has none in this layer. */
    int PLAIN = -1;

    /** Returns the place of a cell's class among those of its layer, or one of the two above. */
    int of(int x, int y, int z);
  }

  /**
   * One way to colour the cells.
   *
   * @param names what the legend calls each class, from the lowest up
   * @param rest what it calls the cells that have none
   */
  public record Layer(String label, List<String> names, String rest, Classes classes) {
    /** Copies the names. */
    public Layer {
      names = List.copyOf(names);
    }
  }

  /** Copies the lists. */
  public Solid {
    axes = List.copyOf(axes);
    layers = List.copyOf(layers);
    focus = List.copyOf(focus);
  }
}
