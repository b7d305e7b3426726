package org.millwright.planning.solver.price;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.millwright.optimise.solver.Budget;
import org.millwright.planning.solver.line.Lots;
import org.millwright.planning.solver.price.Blend.Split;

/**
 * Depth-first branch and bound over the setups that a master leaves free.
 *
 * <p>A node's bound is the master's, and it branches on the split setup whose two sides should
 * raise that most, by their {@link PseudoCosts}. Only the path is kept, so a search can stop after
 * any node and go on later, and each node starts from the basis of a near neighbour.
 */
final class Tree {

  /** A decision on the way to the present node, with the bound from before it. */
  private record Branch(Split split, boolean isOpen, boolean isLast, double bound) {}

  private final Master master;
  private final PseudoCosts pseudoCosts;
  private final Goal goal;
  private final Deque<Branch> path = new ArrayDeque<>();

  /** The least bound of any node that has been left behind. */
  private double floor = Double.POSITIVE_INFINITY;

  private boolean isDone;

  Tree(Master master, PseudoCosts pseudoCosts, Goal goal) {
    this.master = master;
    this.pseudoCosts = pseudoCosts;
    this.goal = goal;
  }

  /** Searches some nodes, and tells whether the whole tree has been searched. */
  boolean search(int nodes, Budget budget) {
    for (int node = 0; node < nodes && !isDone && !budget.isSpent(); node++) {
      visit(budget);
      budget.spend(1);
    }
    return isDone;
  }

  /** Returns a cost that no plan in the tree is below. */
  double bound() {
    double bound = isDone || !path.isEmpty() ? floor : Double.NEGATIVE_INFINITY;
    for (Branch branch : path) {
      bound = !branch.isLast() || branch == path.peek() ? Math.min(bound, branch.bound()) : bound;
    }
    return bound;
  }

  private void visit(Budget budget) {
    double inherited = path.isEmpty() ? Double.NEGATIVE_INFINITY : path.peek().bound();
    double bound = inherited;
    if (bound < goal.toBeat()) {
      bound = Math.max(bound, master.solve(goal.toBeat(), budget));
      if (budget.isSpent()) {
        return;
      }
      if (!path.isEmpty()
          && bound < master.line().ceiling()
          && goal.toBeat() < master.line().ceiling()) {
        pseudoCosts.record(
            path.peek().split(), path.peek().isOpen(), Math.min(bound, goal.toBeat()) - inherited);
      }
    }
    Optional<Split> split = bound < goal.toBeat() ? examine(master.blend()) : Optional.empty();
    if (split.isPresent() && bound < goal.toBeat()) {
      descend(
          new Branch(
              split.get(),
              pseudoCosts.estimate(split.get(), true) <= pseudoCosts.estimate(split.get(), false),
              false,
              bound));
    } else {
      floor = Math.min(floor, bound);
      backtrack();
    }
  }

  /** Hands on a blend that is good enough when rounded, and chooses the split to decide next. */
  private Optional<Split> examine(Blend blend) {
    List<Split> splits = blend.splits();
    if (blend.roundedCost(splits) < goal.toBeat()) {
      Lots lots = blend.lots();
      if (lots.cost() < goal.toBeat()) {
        goal.take(lots);
      }
    }
    return splits.stream()
        .filter(split -> master.isFree(split.item(), split.period()))
        .max(Comparator.comparingDouble(pseudoCosts::score));
  }

  private void descend(Branch branch) {
    path.push(branch);
    master.decide(branch.split().item(), branch.split().period(), Setup.of(branch.isOpen()));
  }

  private void backtrack() {
    while (!path.isEmpty()) {
      Branch last = path.pop();
      if (!last.isLast()) {
        descend(new Branch(last.split(), !last.isOpen(), true, last.bound()));
        return;
      }
      master.decide(last.split().item(), last.split().period(), Setup.FREE);
    }
    isDone = true;
  }
}
