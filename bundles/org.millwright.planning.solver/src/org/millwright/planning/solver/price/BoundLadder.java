package org.millwright.planning.solver.price;

import org.millwright.optimise.solver.Budget;
import org.millwright.planning.solver.line.Line;
import org.millwright.planning.solver.line.Lots;

/**
 * Raises the bound of a search that cannot finish, by iterative deepening on the cost.
 *
 * <p>A depth-first tree proves little more than its root until it ends. So this searches a tree
 * that is cut off at a cost just above the bound. Once that tree is exhausted, no plan is below the
 * cut-off, and the next rung is set higher. The step adapts so that each tree is about twice the
 * last, which keeps the repeated work to a half.
 */
final class BoundLadder implements Goal {
  /** The first step, as a share of the gap. */
  private static final double FIRST_STEP = 0.1;

  private final Master master;
  private final PseudoCosts pseudoCosts;
  private final Incumbent incumbent;
  private Tree tree;
  private double step;
  private double rung;
  private int turns;
  private int lastTurns = 1;

  BoundLadder(Line line, PseudoCosts pseudoCosts, Incumbent incumbent) {
    this.pseudoCosts = pseudoCosts;
    this.incumbent = incumbent;
    master = new Master(line, 0);
    step = FIRST_STEP * (incumbent.best().cost() - incumbent.bound());
    rung = incumbent.bound() + step;
    tree = new Tree(master, pseudoCosts, this);
  }

  /** Searches some nodes below the present rung, and moves up if there are no more. */
  void climb(int nodes, Budget budget) {
    turns++;
    if (tree.search(nodes, budget)) {
      incumbent.raiseBound(tree.bound());
      step *= turns < 2 * lastTurns ? 1.15 : turns > 3 * lastTurns ? 0.6 : 0.9;
      rung = Math.max(rung, incumbent.bound()) + step;
      lastTurns = turns;
      turns = 0;
      // An exhausted tree leaves every setup of its master free again.
      tree = new Tree(master, pseudoCosts, this);
    }
  }

  @Override
  public double toBeat() {
    return Math.min(rung, incumbent.toBeat());
  }

  @Override
  public void take(Lots lots) {
    incumbent.take(lots);
  }
}
