package org.millwright.cutoff.solver.closure;

import java.util.Arrays;

/**
 * Rooted trees over numbered nodes, in arrays. Each node knows the flow on the arc to its parent,
 * and which way that arc points.
 */
final class Forest {
  static final int NONE = -1;

  final int[] parent;
  final int[] firstChild;
  final int[] nextSibling;
  final long[] flow;

  /** Whether the arc runs from the node to its parent, so that it takes any flow upwards. */
  final boolean[] pointsUp;

  private final int[] previousSibling;

  /** Makes each node a tree of its own. */
  Forest(int size) {
    parent = new int[size];
    firstChild = new int[size];
    nextSibling = new int[size];
    previousSibling = new int[size];
    flow = new long[size];
    pointsUp = new boolean[size];

    Arrays.fill(parent, NONE);
    Arrays.fill(firstChild, NONE);
  }

  /** Makes a node the root of its tree, and then hangs that under a node which it needs. */
  void graft(int node, int onto) {
    int above = onto;
    long carried = 0;
    boolean isUp = true;
    for (int current = node; current != NONE; ) {
      int old = parent[current];
      long oldFlow = flow[current];
      boolean wasUp = pointsUp[current];
      if (old != NONE) {
        cut(current);
      }
      parent[current] = above;
      flow[current] = carried;
      pointsUp[current] = isUp;
      previousSibling[current] = NONE;
      nextSibling[current] = firstChild[above];
      if (firstChild[above] != NONE) {
        previousSibling[firstChild[above]] = current;
      }
      firstChild[above] = current;
      above = current;
      carried = oldFlow;
      isUp = !wasUp;
      current = old;
    }
  }

  /** Takes a node, with all below it, off its parent. */
  void cut(int node) {
    int before = previousSibling[node];
    int after = nextSibling[node];
    if (before == NONE) {
      firstChild[parent[node]] = after;
    } else {
      nextSibling[before] = after;
    }
    if (after != NONE) {
      previousSibling[after] = before;
    }
    parent[node] = NONE;
  }
}
