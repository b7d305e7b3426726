package org.millwright.planning.solver.price;

import java.util.BitSet;
import org.millwright.optimise.solver.Budget;
import org.millwright.planning.solver.line.Line;

/**
 * Proves bounds for a search that has decided some setups by other means. The bounds are
 * Lagrangian, and so do not rest on any tolerance of a linear programme.
 */
public final class Certifier {
  private final Line line;
  private final Master master;
  private final PseudoCosts pseudoCosts;

  /** Starts with every setup free. */
  public Certifier(Line line) {
    this.line = line;
    master = new Master(line, 0);
    pseudoCosts = new PseudoCosts(line);
  }

  /** Takes the setups that are decided, by product and then period. */
  public void decide(BitSet open, BitSet shut) {
    for (int lot = 0; lot < line.items() * line.periods(); lot++) {
      master.decide(
          lot / line.periods(),
          lot % line.periods(),
          open.get(lot) || shut.get(lot) ? Setup.of(open.get(lot)) : Setup.FREE);
    }
  }

  /** Returns a bound on the plans that follow the decisions. It stops rising once it is enough. */
  public double bound(double enough, Budget budget) {
    return master.solve(enough, budget);
  }

  /** Searches all those plans, hands on the better ones, and returns a bound on the rest. */
  public double exhaust(Goal goal, Budget budget) {
    Tree tree = new Tree(master, pseudoCosts, goal);
    tree.search(Integer.MAX_VALUE, budget);
    return tree.bound();
  }
}
