package org.millwright.cutoff.internal.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.millwright.cutoff.pit.BlockModel;
import org.millwright.cutoff.pit.Metal;
import org.millwright.cutoff.pit.Move;
import org.millwright.cutoff.pit.PitProblem;
import org.millwright.cutoff.pit.Pushbacks;
import org.millwright.cutoff.pit.Terms;

/**
 * The value of the simple way: benches from the top down, or pushbacks in turn, each mined evenly
 * and as fast as the capacities allow. All that pays for its milling is milled, nothing is
 * stockpiled, and the mine closes in the best year.
 */
final class SimpleMining {
  private final PitProblem problem;

  /** The blocks of each bench or pushback, in order. */
  private final List<int[]> parts;

  /** On a grid it takes the blocks of a schedule, so that both mine the same pit. */
  SimpleMining(PitProblem problem, List<Move> moves) {
    this.problem = problem;
    IntUnaryOperator part =
        problem.blocks().layout() instanceof Pushbacks pushbacks
            ? pushbacks.of()
            : block -> -problem.grid().orElseThrow().index(block, 2);
    BitSet taken = new BitSet();
    moves.forEach(move -> taken.set(move.block()));
    taken.set(0, problem.grid().isPresent() ? 0 : problem.blocks().size());
    SortedMap<Integer, IntStream.Builder> byPart = new TreeMap<>();
    taken.stream()
        .forEach(
            block ->
                byPart
                    .computeIfAbsent(part.applyAsInt(block), absent -> IntStream.builder())
                    .add(block));
    parts = byPart.values().stream().map(blocks -> blocks.build().toArray()).toList();
  }

  String words() {
    return (problem.grid().isPresent()
            ? "mining the same pit bench by bench"
            : "mining at full rate")
        + " and milling all that pays its way";
  }

  double value() {
    double value = 0;
    double best = 0;
    int part = 0;
    double left = 1;
    for (int year = 1; year <= problem.outlook().horizon() && part < parts.size(); year++) {
      Terms terms = problem.outlook().in(year);
      double[] room =
          DoubleStream.concat(
                  DoubleStream.of(terms.mineCapacity(), terms.millCapacity()),
                  problem.metals().stream().mapToDouble(Metal::marketCapacity))
              .toArray();
      double cash = -terms.fixedCost();
      boolean isFull = false;
      while (!isFull && part < parts.size()) {
        double[] use = new double[room.length];
        double earned = earn(parts.get(part), terms, use);
        double share =
            IntStream.range(0, use.length)
                .filter(limit -> use[limit] > 0)
                .mapToDouble(limit -> Math.max(0, room[limit]) / use[limit])
                .reduce(left, Math::min);
        Arrays.setAll(room, limit -> room[limit] - share * use[limit]);
        cash += share * earned;
        isFull = share < left;
        left = isFull ? left - share : 1;
        part += isFull ? 0 : 1;
      }
      value += cash * problem.outlook().discount(year);
      best = Math.max(best, value);
    }
    return best;
  }

  /**
   * Returns the cash of a whole part, and adds up what it takes of the mine, the mill and each
   * market.
   */
  private double earn(int[] part, Terms terms, double[] use) {
    BlockModel blocks = problem.blocks();
    double[] worth = problem.worth(terms, 1);
    double cash = 0;
    for (int block : part) {
      double tonnes = blocks.tonnes().applyAsDouble(block);
      double margin =
          problem.revenue(block, worth)
              - terms.processingCost() * blocks.processingFactors().applyAsDouble(block);
      double milled = margin > 0 ? tonnes : 0;
      cash +=
          milled * margin
              - tonnes * terms.miningCost() * blocks.miningFactors().applyAsDouble(block);
      use[0] += tonnes;
      use[1] += milled;
      for (int metal = 0; metal < worth.length; metal++) {
        use[2 + metal] +=
            milled
                * blocks.grades().get(metal).applyAsDouble(block)
                * problem.metals().get(metal).recovered();
      }
    }
    return cash;
  }
}
