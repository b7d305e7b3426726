package org.millwright.cutoff.solver.closure;

import java.util.Arrays;
import org.millwright.cutoff.pit.BlockGrid;

/** The slope's arcs among some blocks of a grid. A node is the place of a block among those. */
public final class ConeArcs implements Arcs {
  private final int[] steps;
  private final int[] cells;
  private final int[] nodes;

  /** Leaves out the arcs to all other blocks. */
  public ConeArcs(BlockGrid grid, int[] blocks) {
    steps = grid.steps();
    cells = Arrays.stream(blocks).map(grid::cell).toArray();
    nodes = new int[grid.cells()];
    Arrays.fill(nodes, NONE);
    for (int node = 0; node < cells.length; node++) {
      nodes[cells[node]] = node;
    }
  }

  @Override
  public int size() {
    return cells.length;
  }

  @Override
  public int degree() {
    return steps.length;
  }

  @Override
  public int head(int node, int arc) {
    return nodes[cells[node] + steps[arc]];
  }

  /** Returns the node that needs a node by an arc, or {@link #NONE}. */
  public int tail(int node, int arc) {
    return nodes[cells[node] - steps[arc]];
  }
}
