package org.millwright.planning.solver.price;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.millwright.optimise.solver.Budget;
import org.millwright.planning.solver.line.Line;
import org.millwright.planning.solver.line.Lots;

/**
 * Frees the setups of some products in some periods, and searches them while all quantities may
 * move. When that stops paying, it also forbids one setup, and may go on from lots that cost more.
 */
final class FixAndOptimise implements Goal {
  private static final int NODES = 100;
  private static final int PATIENCE = 20;

  /** The usual step uphill, as a share of the gap between the best lots and the bound. */
  private static final double HEAT = 0.05;

  private final Line line;
  private final Master master;
  private final PseudoCosts pseudoCosts;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private Lots current;
  private Lots lastBest;
  private double toBeat;
  private double setupsToFree = 40;
  private int idleRounds;

  FixAndOptimise(Line line, PseudoCosts pseudoCosts, Incumbent incumbent, SplittableRandom random) {
    this.line = line;
    this.pseudoCosts = pseudoCosts;
    this.incumbent = incumbent;
    this.random = random;
    master = new Master(line, 0);
    current = incumbent.best();
    lastBest = current;
  }

  /**
   * Searches one neighbourhood. Its size follows what can be searched whole about half the time.
   */
  void round(Budget budget) {
    Lots best = incumbent.best();
    if (best != lastBest) {
      lastBest = best;
      current = best;
      idleRounds = 0;
    }
    master.follow(current);
    toBeat = Incumbent.below(current.cost());
    int items = chooseItemCount();
    int periods = (int) Math.min(line.periods(), Math.max(2, Math.round(setupsToFree / items)));
    // Windows overhang the ends, so that those are freed as often as the middle.
    int first =
        Math.max(
            0,
            Math.min(
                line.periods() - periods,
                random.nextInt(-periods / 2, line.periods() - periods / 2 + 1)));
    int[] freed = random.ints(0, line.items()).distinct().limit(items).toArray();
    for (int item : freed) {
      IntStream.range(first, first + periods)
          .forEach(period -> master.decide(item, period, Setup.FREE));
    }
    if (++idleRounds > PATIENCE && random.nextBoolean()) {
      disturb(freed[0], first + random.nextInt(periods), best);
    }
    boolean isWhole = new Tree(master, pseudoCosts, this).search(NODES, budget);
    setupsToFree =
        Math.max(
            6, Math.min(line.items() * line.periods(), setupsToFree * (isWhole ? 1.03 : 0.97)));
  }

  @Override
  public double toBeat() {
    return toBeat;
  }

  @Override
  public void take(Lots lots) {
    current = lots;
    toBeat = Incumbent.below(lots.cost());
    if (lots.cost() < Incumbent.below(incumbent.best().cost())) {
      incumbent.take(lots);
    }
  }

  /** Anything from a few products in all periods to all products in a few. */
  private int chooseItemCount() {
    double fewest = Math.max(2, setupsToFree / line.periods());
    double most = Math.max(fewest, Math.min(line.items(), setupsToFree / 3));
    return (int)
        Math.min(
            line.items(),
            Math.round(fewest * Math.pow(most / fewest, Math.min(1, 1.3 * random.nextDouble()))));
  }

  private void disturb(int item, int period, Lots best) {
    master.decide(item, period, Setup.of(!current.makes(item, period)));
    double step = -HEAT * (best.cost() - incumbent.bound()) * Math.log(1 - random.nextDouble());
    toBeat = current.cost() + step;
  }
}
