package org.millwright.cutoff.solver.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.cutoff.pit.BlockModel;
import org.millwright.cutoff.pit.Metal;
import org.millwright.cutoff.pit.Outlook;
import org.millwright.cutoff.pit.PitProblem;
import org.millwright.cutoff.pit.Terms;

/**
 * The blocks that may be mined, in flat arrays, with all money discounted. Years count from 0 here.
 *
 * <p>A block's <i>option</i> is {@code year * ways + way}. Its way is the year of its milling, or
 * {@link #dump}. Options are thus in the order of their years, and {@link #never} comes last. A
 * <i>row</i> is one capacity in one year.
 */
final class Site {
  static final int MINE = 0;
  static final int MILL = 1;
  static final int STOCK = 2;
  static final int MARKET = 3;

  final int size;
  final int years;
  final int ways;
  final int dump;
  final int never;
  final boolean hasStockpile;

  /** The year from which prices and costs stay as they are. */
  final int steadyFrom;

  /** The place of each in the whole model. */
  final int[] blocks;

  final double[] tonnes;

  /** By row; it is infinite where there is no limit. */
  final double[] capacity;

  final double[] discount;
  final double[] fixedCost;

  /**
   * What the blocks would earn and cost if all were mined in the first year, as a measure of money.
   */
  final double turnover;

  private final double[] mining;
  private final double[] processing;
  private final double[][] product;
  private final double[] miningCost;
  private final double[] processingCost;
  private final double[] rehandlingCost;
  private final double[][] netPrice;

  Site(PitProblem problem, int[] blocks) {
    BlockModel model = problem.blocks();
    Outlook outlook = problem.outlook();
    List<Metal> metals = problem.metals();
    this.blocks = blocks;
    size = blocks.length;
    years = outlook.horizon();
    ways = years + 1;
    dump = years;
    never = years * ways;
    hasStockpile = problem.stockpile().capacity() > 0;
    steadyFrom =
        IntStream.range(1, years)
            .filter(year -> !outlook.in(year).equals(outlook.in(year + 1)))
            .max()
            .orElse(0);
    tonnes = Arrays.stream(blocks).mapToDouble(model.tonnes()).toArray();
    mining = weighted(model.miningFactors());
    processing = weighted(model.processingFactors());
    product =
        IntStream.range(0, metals.size())
            .mapToObj(
                metal ->
                    weighted(
                        block ->
                            metals.get(metal).recovered()
                                * model.grades().get(metal).applyAsDouble(block)))
            .toArray(double[][]::new);
    discount = IntStream.rangeClosed(1, years).mapToDouble(outlook::discount).toArray();
    fixedCost = discounted(outlook, Terms::fixedCost);
    miningCost = discounted(outlook, Terms::miningCost);
    processingCost = discounted(outlook, Terms::processingCost);
    rehandlingCost = discounted(outlook, terms -> problem.stockpile().rehandlingCost());
    netPrice =
        IntStream.range(0, metals.size())
            .mapToObj(
                metal ->
                    discounted(
                        outlook,
                        terms -> terms.prices().get(metal) - metals.get(metal).sellingCost()))
            .toArray(double[][]::new);
    capacity =
        Stream.concat(
                Stream.<ToDoubleFunction<Terms>>of(
                    Terms::mineCapacity,
                    Terms::millCapacity,
                    terms ->
                        hasStockpile ? problem.stockpile().capacity() : Double.POSITIVE_INFINITY),
                metals.stream()
                    .<ToDoubleFunction<Terms>>map(metal -> terms -> metal.marketCapacity()))
            .flatMapToDouble(limit -> outlook.years().stream().mapToDouble(limit))
            .toArray();
    turnover =
        1
            + IntStream.range(0, size)
                .mapToDouble(
                    block -> mining[block] * miningCost[0] + Math.max(0, milling(block, 0)))
                .sum();
  }

  int row(int limit, int year) {
    return limit * years + year;
  }

  boolean hasFixedCost() {
    return Arrays.stream(fixedCost).anyMatch(cost -> cost > 0);
  }

  /** Returns the present value of an option. */
  double value(int block, int option) {
    if (option == never) {
      return 0;
    }
    int year = option / ways;
    int way = option % ways;
    return (way == dump
            ? 0
            : milling(block, way) - (way > year ? tonnes[block] * rehandlingCost[way] : 0))
        - mining[block] * miningCost[year];
  }

  /** Tells what an option takes of each row, times a share. */
  void visitUse(int block, int option, double share, Use use) {
    if (option == never) {
      return;
    }
    int year = option / ways;
    int way = option % ways;
    double weight = share * tonnes[block];
    use.add(row(MINE, year), weight);
    if (way != dump) {
      use.add(row(MILL, way), weight);
      for (int waiting = year; waiting < way; waiting++) {
        use.add(row(STOCK, waiting), weight);
      }
      for (int metal = 0; metal < product.length; metal++) {
        use.add(row(MARKET + metal, way), share * product[metal][block]);
      }
    }
  }

  /** Is told of what is taken of a row. */
  @FunctionalInterface
  interface Use {
    void add(int row, double amount);
  }

  /** Returns the best option of a year, at some prices of the rows and within a life. */
  int bestOption(int block, int year, double[] prices, int life) {
    double best = Math.max(0, milling(block, year, prices));
    int way = best > 0 ? year : dump;
    double waiting = 0;
    for (int later = year + 1; hasStockpile && later < life; later++) {
      waiting += prices[row(STOCK, later - 1)];
      double value =
          milling(block, later, prices) - tonnes[block] * (rehandlingCost[later] + waiting);
      if (value > best) {
        best = value;
        way = later;
      }
    }
    return year * ways + way;
  }

  /** Writes what the best option of each year is worth at such prices. */
  void price(int block, double[] prices, int life, double[] values) {
    double later = Double.NEGATIVE_INFINITY;
    for (int year = life - 1; year >= 0; year--) {
      double now = milling(block, year, prices);
      later -= tonnes[block] * prices[row(STOCK, year)];
      values[year] =
          Math.max(0, hasStockpile ? Math.max(now, later) : now)
              - mining[block] * miningCost[year]
              - tonnes[block] * prices[row(MINE, year)];
      later = Math.max(later, now - tonnes[block] * rehandlingCost[year]);
    }
  }

  private double milling(int block, int year) {
    double value = -processing[block] * processingCost[year];
    for (int metal = 0; metal < product.length; metal++) {
      value += product[metal][block] * netPrice[metal][year];
    }
    return value;
  }

  private double milling(int block, int year, double[] prices) {
    double value =
        -processing[block] * processingCost[year] - tonnes[block] * prices[row(MILL, year)];
    for (int metal = 0; metal < product.length; metal++) {
      value += product[metal][block] * (netPrice[metal][year] - prices[row(MARKET + metal, year)]);
    }
    return value;
  }

  private double[] weighted(IntToDoubleFunction perTonne) {
    return IntStream.range(0, size)
        .mapToDouble(block -> tonnes[block] * perTonne.applyAsDouble(blocks[block]))
        .toArray();
  }

  private double[] discounted(Outlook outlook, ToDoubleFunction<Terms> amount) {
    return IntStream.range(0, years)
        .mapToDouble(year -> discount[year] * amount.applyAsDouble(outlook.in(year + 1)))
        .toArray();
  }
}
