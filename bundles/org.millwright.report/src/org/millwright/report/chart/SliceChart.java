package org.millwright.report.chart;

import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.IntStream;
import org.millwright.report.Field;

/**
 * A plan or a section of a {@link Solid}, to scale.
 *
 * @param across the place of the axis that it cuts across, which is 2 for a plan
 * @param index the cell on that axis
 * @param layer the place of the layer that colours it
 */
public record SliceChart(Solid solid, int across, int index, int layer) implements Chart {
  private static final int USUAL_WIDTH = 700;
  private static final int LOWEST = 170;
  private static final int HIGHEST = 460;

  /** Returns what it shows, such as "Plan at z = 1200". */
  public String title() {
    Solid.Axis axis = solid.axes().get(across);
    return (across == 2 ? "Plan" : "Section")
        + " at "
        + axis.name()
        + " = "
        + Field.readable(axis.at(index), axis.at(index) % 1 == 0 ? 0 : 1);
  }

  /**
   * Returns up to so many slices in order, with this one among them. They are evenly spaced over
   * the part of the body that has any colour.
   */
  public List<SliceChart> parallels(int most) {
    int[] coloured =
        IntStream.range(0, solid.axes().get(across).count())
            .filter(other -> other == index || at(other).hasColour())
            .toArray();
    int first = coloured[0];
    int last = coloured[coloured.length - 1];
    int step = 1 + (last - first) / most;
    return IntStream.rangeClosed(first, last)
        .filter(other -> (other - index) % step == 0)
        .mapToObj(this::at)
        .toList();
  }

  @Override
  public int height() {
    return (int)
        Math.max(
            LOWEST,
            Math.min(
                HIGHEST,
                SlicePainter.MARGINS
                    + USUAL_WIDTH
                        * upward().count()
                        * upward().size()
                        / (sideways().count() * sideways().size())));
  }

  @Override
  public void paint(Graphics2D graphics, int width) {
    paint(graphics, width, Palette.LIGHT);
  }

  @Override
  public void paint(Graphics2D graphics, int width, Palette palette) {
    paint(graphics, width, height(), palette);
  }

  /** Paints it as large as fits. */
  public void paint(Graphics2D graphics, int width, int height, Palette palette) {
    new SlicePainter(this, width, height, palette).paint(graphics);
  }

  private SliceChart at(int other) {
    return new SliceChart(solid, across, other, layer);
  }

  private boolean hasColour() {
    int columns = sideways().count();
    return IntStream.range(0, columns * upward().count())
        .anyMatch(cell -> classAt(cell % columns, cell / columns) > Solid.Classes.PLAIN);
  }

  Solid.Axis sideways() {
    return solid.axes().get(across == 0 ? 1 : 0);
  }

  Solid.Axis upward() {
    return solid.axes().get(across == 2 ? 1 : 2);
  }

  int classAt(int side, int up) {
    Solid.Classes classes = solid.layers().get(layer).classes();
    return across == 0
        ? classes.of(index, side, up)
        : across == 1 ? classes.of(side, index, up) : classes.of(side, up, index);
  }
}
