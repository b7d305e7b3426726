package org.millwright.planning.solver;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import org.millwright.optimise.solver.Search;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.solver.line.FirstLots;
import org.millwright.planning.solver.line.Line;
import org.millwright.planning.solver.line.Lots;
import org.millwright.planning.solver.price.Certifier;
import org.millwright.planning.solver.price.Goal;

/**
 * The solver {@code planning.mip}: depth-first branch and bound on the {@link PaperModel}. ojAlgo
 * solves each relaxation. Its own branching is not used, since in version 57 that calls plans of
 * this model optimal that are not. Nor are its values trusted, which are off where costs differ by
 * many orders of magnitude: only a {@link Certifier} closes a node.
 */
public final class MipSolver extends PlanningSolver {
  /** Beyond this many binaries, a relaxation takes seconds. */
  private static final int MOST_LOTS = 1000;

  private static final double GAP = 2e-7;

  /** The setups that are decided, by product and then period, and a bound on what follows. */
  private record Node(BitSet open, BitSet shut, double bound) {
    Node with(int lot, boolean isOpen, double raised) {
      Node child = new Node((BitSet) open.clone(), (BitSet) shut.clone(), raised);
      (isOpen ? child.open : child.shut).set(lot);
      return child;
    }
  }

  private final Deque<Node> nodes = new ArrayDeque<>();
  private double best = Double.POSITIVE_INFINITY;

  /** The least bound of the nodes that have been left behind. */
  private double floor = Double.POSITIVE_INFINITY;

  @Override
  void plan(Line line, Optional<ProductionPlan> start, Search<ProductionPlan> search) {
    Lots first = FirstLots.propose(line, search);
    offer(first, search);
    if (line.items() * line.periods() > MOST_LOTS) {
      search.note(
          "planning.mip takes up to "
              + MOST_LOTS
              + " products × periods, so it tried only simple plans. Use planning.price.");
      return;
    }
    Certifier certifier = new Certifier(line);
    nodes.push(new Node(new BitSet(), new BitSet(), 0));
    while (!nodes.isEmpty() && !search.isSpent()) {
      visit(nodes.pop(), line, certifier, search);
      search.spend(1);
      double bound =
          nodes.stream().mapToDouble(Node::bound).reduce(Math.min(floor, best), Math::min);
      if (bound < line.ceiling()) {
        search.bound(bound);
      } else {
        search.infeasible(
            "No plan fits the hours in the table capacity. The nearest simple plan needs "
                + first.describeOvertime()
                + ".");
      }
    }
  }

  private void visit(Node node, Line line, Certifier certifier, Search<ProductionPlan> search) {
    Goal goal = goal(line, search);
    certifier.decide(node.open(), node.shut());
    double bound =
        node.bound() >= goal.toBeat()
            ? node.bound()
            : Math.max(node.bound(), certifier.bound(goal.toBeat(), search));
    if (bound >= goal.toBeat() || search.isSpent()) {
      floor = Math.min(floor, bound);
      return;
    }
    PaperModel model = new PaperModel(line, node.open(), node.shut());
    OptionalInt lot = OptionalInt.empty();
    if (model.solve(search).isOptimal()) {
      offer(model.lots(), search);
      lot = model.splitLot();
    }
    if (lot.isPresent()) {
      nodes.push(node.with(lot.getAsInt(), false, bound));
      nodes.push(node.with(lot.getAsInt(), true, bound));
    } else {
      floor = Math.min(floor, Math.max(bound, certifier.exhaust(goal, search)));
    }
  }

  private Goal goal(Line line, Search<ProductionPlan> search) {
    return new Goal() {
      @Override
      public double toBeat() {
        return Math.min(line.ceiling(), best * (1 - GAP));
      }

      @Override
      public void take(Lots lots) {
        offer(lots, search);
      }
    };
  }

  private void offer(Lots lots, Search<ProductionPlan> search) {
    if (lots.fit() && lots.cost() < best && search.attempt(ProductionPlan.of(lots.rawInput()))) {
      best = lots.cost();
    }
  }
}
