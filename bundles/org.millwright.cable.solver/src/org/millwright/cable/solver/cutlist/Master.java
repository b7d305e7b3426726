package org.millwright.cable.solver.cutlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.linear.Programme;
import org.millwright.linear.Relaxation;
import org.millwright.linear.Sum;

/**
 * Gilmore and Gomory's column generation for one subproblem: a linear programme chooses how often
 * to cut each known pattern, and its prices show the {@link Pricer} which to add.
 *
 * <p>The bound does not trust that programme. It is the Lagrangian value of whatever prices come
 * out, from a knapsack on exact lengths, less a margin that is far above the rounding of its sums.
 */
final class Master {
  private static final double MARGIN = 1e-11;

  /** A pattern must gain this share of the dearest bar. The engine's tolerance is a little less. */
  private static final double LEAST_GAIN = 2e-7;

  /** The value need come no nearer to the bound than this share of what rounding that up adds. */
  private static final double NEAR = 0.2;

  private static final double DEAREST_LACK = 1e6;
  private static final int KEPT_A_ROW = 3;

  private final Shop shop;
  private final Subproblem problem;
  private final List<Triple> cuts;
  private final double unit;
  private final Bag demandedSizes;
  private final int[] rowOfItem;
  private final int firstBarRow;
  private final int firstCutRow;
  private final List<Cut> columns = new ArrayList<>();
  private final Set<Cut> known = new HashSet<>();
  private double bound;

  /** A pattern's rows, and its weight in each. */
  private record Column(int[] rows, double[] weights) {}

  private Master(Shop shop, Subproblem problem, List<Triple> cuts) {
    this.shop = shop;
    this.problem = problem;
    this.cuts = cuts;
    unit = shop.dearest();
    demandedSizes = problem.sizes(Bag.of(problem.demand()));
    rowOfItem = new int[problem.demand().length];
    int rows = 0;
    for (int item = 0; item < rowOfItem.length; item++) {
      rowOfItem[item] = problem.demand()[item] > 0 ? rows++ : -1;
    }
    firstBarRow = rows;
    firstCutRow = rows + shop.bars().size();
  }

  /**
   * Starts from an earlier relaxation's patterns and cuts, and stops once the bound is above a
   * target.
   */
  static Relaxed solve(ThreadContext context, Subproblem problem, Relaxed earlier, double target) {
    Master master = new Master(context.shop(), problem, earlier.cuts());
    earlier.columns().stream()
        .flatMap(cut -> problem.fitted(cut).stream())
        .filter(master.known::add)
        .forEach(master.columns::add);
    try (Relaxation relaxation = context.engine().relax(master.programme(), context.budget())) {
      return master.generate(relaxation, context, target);
    }
  }

  private Relaxed generate(Relaxation relaxation, ThreadContext context, double target) {
    double settled = problem.settledCost();
    // At prices that are the pitches, no pattern is worth more than its room.
    raiseBound(
        IntStream.range(0, rowOfItem.length)
                .mapToDouble(
                    item -> (double) problem.items().get(item).pitch() * problem.demand()[item])
                .sum()
            * (1 - MARGIN),
        shop.bars().stream().mapToDouble(Bar::room).toArray());
    while (true) {
      double value = settled + unit * relaxation.solve(Double.POSITIVE_INFINITY);
      context.budget().spend(1);
      if (!Double.isFinite(value)) {
        return new Relaxed(settled + bound, value, Map.of(), columns, cuts);
      }
      double[] prices = Arrays.stream(relaxation.rowPrices()).map(price -> unit * price).toArray();
      List<Cut> fresh = price(prices, context.table()).stream().filter(known::add).toList();
      double proved = context.roundedUp((settled + bound) * (1 - MARGIN));
      boolean isNear = value - settled - bound <= NEAR * (proved - settled - bound);
      if (fresh.isEmpty()
          || isNear
          || context.exceeds(proved, target)
          || context.budget().isSpent()) {
        return outcome(proved, value, relaxation.values(), prices);
      }
      for (Cut cut : fresh) {
        Column column = column(cut);
        relaxation.add(cost(cut) / unit, column.rows(), column.weights());
        columns.add(cut);
      }
    }
  }

  /** A piece may be left uncut, and a bar be taken empty, so that there are always prices. */
  private Programme programme() {
    Programme programme = new Programme();
    List<Sum> rows = Stream.generate(Sum::new).limit(firstCutRow + (long) cuts.size()).toList();
    double lack = Math.min(DEAREST_LACK, 100 * (1 + shop.ceiling() / unit));
    for (int row = 0; row < firstCutRow; row++) {
      rows.get(row)
          .plus(
              1,
              programme.variable(
                  row < firstBarRow ? lack : shop.bars().get(row - firstBarRow).cost() / unit,
                  0,
                  Double.POSITIVE_INFINITY));
    }
    for (Cut cut : columns) {
      Column column = column(cut);
      int variable = programme.variable(cost(cut) / unit, 0, Double.POSITIVE_INFINITY);
      IntStream.range(0, column.rows().length)
          .forEach(term -> rows.get(column.rows()[term]).plus(column.weights()[term], variable));
    }
    IntStream.range(0, rowOfItem.length)
        .filter(item -> rowOfItem[item] >= 0)
        .forEach(
            item ->
                programme.between(
                    problem.demand()[item], rows.get(rowOfItem[item]), Double.POSITIVE_INFINITY));
    IntStream.range(0, shop.bars().size())
        .forEach(
            bar ->
                programme.between(
                    problem.least()[bar], rows.get(firstBarRow + bar), problem.most()[bar]));
    IntStream.range(0, cuts.size())
        .forEach(
            cut ->
                programme.between(
                    Double.NEGATIVE_INFINITY,
                    rows.get(firstCutRow + cut),
                    cuts.get(cut).pairs(demandedSizes)));
    return programme;
  }

  private Column column(Cut cut) {
    Bag pieces = cut.pieces();
    Bag sizes = cuts.isEmpty() ? Bag.EMPTY : problem.sizes(pieces);
    int[] paired =
        IntStream.range(0, cuts.size()).filter(place -> cuts.get(place).pairs(sizes) > 0).toArray();
    Column column =
        new Column(
            new int[pieces.size() + 1 + paired.length],
            new double[pieces.size() + 1 + paired.length]);
    for (int term = 0; term < column.rows().length; term++) {
      int beyond = term - pieces.size();
      column.rows()[term] =
          beyond < 0
              ? rowOfItem[pieces.sortAt(term)]
              : beyond == 0 ? firstBarRow + cut.bar() : firstCutRow + paired[beyond - 1];
      column.weights()[term] =
          beyond < 0
              ? pieces.countAt(term)
              : beyond == 0 ? 1 : cuts.get(paired[beyond - 1]).pairs(sizes);
    }
    return column;
  }

  /** Returns the patterns that gain at some prices of the rows, and raises the bound. */
  private List<Cut> price(double[] prices, ValueTable table) {
    double[] ofItems =
        Arrays.stream(rowOfItem)
            .mapToDouble(row -> row < 0 ? 0 : Math.max(0, prices[row]))
            .toArray();
    Map<Triple, Double> ofCuts = new LinkedHashMap<>();
    IntStream.range(0, cuts.size())
        .filter(cut -> prices[firstCutRow + cut] < 0)
        .forEach(cut -> ofCuts.put(cuts.get(cut), -prices[firstCutRow + cut]));
    int[] bars =
        IntStream.range(0, shop.bars().size()).filter(bar -> problem.most()[bar] > 0).toArray();
    Pricer pricer =
        new Pricer(
            table,
            problem,
            ofItems,
            ofCuts,
            Arrays.stream(bars).mapToLong(bar -> shop.bars().get(bar).room()).max().orElse(0));
    List<Cut> fresh = new ArrayList<>();
    double[] worth = new double[shop.bars().size()];
    for (int bar : bars) {
      double threshold = shop.bars().get(bar).cost() - prices[firstBarRow + bar];
      Pricer.Found found = pricer.price(shop.bars().get(bar).room(), threshold + LEAST_GAIN * unit);
      found.patterns().forEach(pieces -> fresh.add(new Cut(bar, pieces)));
      worth[bar] = found.most() * (1 + MARGIN);
    }
    double asked =
        IntStream.range(0, ofItems.length)
                    .mapToDouble(item -> ofItems[item] * problem.demand()[item])
                    .sum()
                * (1 - MARGIN)
            - ofCuts.entrySet().stream()
                    .mapToDouble(cut -> cut.getValue() * cut.getKey().pairs(demandedSizes))
                    .sum()
                * (1 + MARGIN);
    raiseBound(asked, worth);
    return fresh;
  }

  /**
   * Prices may be scaled, and the best factor makes some bar just worth its cost (Farley, 1990).
   */
  private void raiseBound(double asked, double[] worth) {
    DoubleStream factors =
        IntStream.range(0, worth.length)
            .filter(bar -> worth[bar] > 0)
            .mapToDouble(bar -> shop.bars().get(bar).cost() / worth[bar]);
    bound =
        DoubleStream.concat(DoubleStream.of(1), factors)
            .map(factor -> lagrangian(factor, asked, worth))
            .reduce(bound, Math::max);
  }

  private double lagrangian(double factor, double asked, double[] worth) {
    double value = factor * asked;
    for (int bar = 0; bar < worth.length; bar++) {
      double loss = shop.bars().get(bar).cost() - factor * worth[bar];
      value += loss * (loss < 0 ? problem.most()[bar] : problem.least()[bar]);
    }
    return value;
  }

  private Relaxed outcome(double proved, double value, double[] values, double[] prices) {
    Map<Cut, Double> shares = new LinkedHashMap<>();
    Map<Cut, Double> losses = new HashMap<>();
    for (int place = 0; place < columns.size(); place++) {
      Cut cut = columns.get(place);
      Column column = column(cut);
      if (values[firstCutRow + place] > Relaxed.WHOLE) {
        shares.put(cut, values[firstCutRow + place]);
      }
      losses.put(
          cut,
          shares.containsKey(cut)
              ? Double.NEGATIVE_INFINITY
              : cost(cut)
                  - IntStream.range(0, column.rows().length)
                      .mapToDouble(term -> column.weights()[term] * prices[column.rows()[term]])
                      .sum());
    }
    return new Relaxed(
        proved,
        value,
        shares,
        columns.stream()
            .sorted(Comparator.comparingDouble(losses::get))
            .limit(KEPT_A_ROW * (long) prices.length)
            .toList(),
        IntStream.range(0, cuts.size())
            .filter(cut -> prices[firstCutRow + cut] < -1e-9 * unit)
            .mapToObj(cuts::get)
            .toList());
  }

  private double cost(Cut cut) {
    return shop.bars().get(cut.bar()).cost();
  }
}
