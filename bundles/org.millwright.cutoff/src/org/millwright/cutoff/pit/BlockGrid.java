package org.millwright.cutoff.pit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.report.chart.Solid;

/**
 * Blocks in the cells of a regular grid, under a slope. A margin of air surrounds them, so that any
 * offset from a block, up or down, is one addition to the number of its cell.
 */
public final class BlockGrid implements Layout {
  /** What a cell with no block holds. */
  public static final int AIR = -1;

  private final List<Solid.Axis> axes;
  private final List<Offset> offsets;
  private final int[] margins;
  private final int[] strides;
  private final int[] steps;
  private final int[] cells;
  private final int[] blocks;

  /**
   * Places blocks. Of two in one cell, the cell holds the first.
   *
   * @param indices for each axis, a block's index on it
   */
  public BlockGrid(
      List<Solid.Axis> axes, List<Offset> offsets, int size, List<IntUnaryOperator> indices) {
    this.axes = List.copyOf(axes);
    this.offsets = List.copyOf(offsets);
    margins = margins(offsets);
    int width = axes.get(0).count() + 2 * margins[0];
    strides = new int[] {1, width, width * (axes.get(1).count() + 2 * margins[1])};
    steps =
        offsets.stream()
            .mapToInt(step -> step.x() + step.y() * strides[1] + step.z() * strides[2])
            .toArray();
    cells = new int[size];
    blocks = new int[(int) cellsOf(axes, offsets)];
    Arrays.fill(blocks, AIR);
    for (int block = size - 1; block >= 0; block--) {
      cells[block] =
          cell(
              indices.get(0).applyAsInt(block),
              indices.get(1).applyAsInt(block),
              indices.get(2).applyAsInt(block));
      blocks[cells[block]] = block;
    }
  }

  /** Returns how many cells a grid would have, with its margins. */
  public static double cellsOf(List<Solid.Axis> axes, List<Offset> offsets) {
    int[] margins = margins(offsets);
    return IntStream.range(0, 3)
        .mapToDouble(axis -> axes.get(axis).count() + 2.0 * margins[axis])
        .reduce(1, (one, other) -> one * other);
  }

  /** Returns x, y and z. */
  public List<Solid.Axis> axes() {
    return axes;
  }

  /** Returns the steps to the blocks that each block needs. */
  public List<Offset> offsets() {
    return offsets;
  }

  /** Returns what each offset adds to the number of a cell. */
  public int[] steps() {
    return steps.clone();
  }

  /** Counts the cells. Their numbers rise with x, then y, then z. */
  public int cells() {
    return blocks.length;
  }

  /** Returns the cell of a block. */
  public int cell(int block) {
    return cells[block];
  }

  /** Returns the cell at some indices. */
  public int cell(int x, int y, int z) {
    return x + margins[0] + (y + margins[1]) * strides[1] + (z + margins[2]) * strides[2];
  }

  /** Returns the block in a cell, or {@link #AIR}. */
  public int block(int cell) {
    return blocks[cell];
  }

  /** Returns a block's index on an axis. */
  public int index(int block, int axis) {
    return (axis == 2 ? cells[block] : cells[block] % strides[axis + 1]) / strides[axis]
        - margins[axis];
  }

  private static int[] margins(List<Offset> offsets) {
    return Stream.<ToIntFunction<Offset>>of(Offset::x, Offset::y, Offset::z)
        .mapToInt(part -> offsets.stream().mapToInt(part).max().orElse(0))
        .toArray();
  }
}
