package org.millwright.cable.solver.cutlist;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.cable.Order;
import org.millwright.cable.cutlist.CutListProblem;

/**
 * The sizes to cut and the bars to cut them from. Cables of one length are one size, unless the
 * patterns are limited: naming the pieces afterwards can split a pattern.
 *
 * @param pitches by size, from the longest, a piece with its kerf
 * @param orders by size, the places of its orders
 */
record Shop(
    CutListProblem problem,
    long[] pitches,
    long[] demand,
    List<List<Integer>> orders,
    List<Bar> bars) {
  /** Returns it with the stock alone. */
  static Shop of(CutListProblem problem) {
    List<Order> all = problem.orders();
    List<List<Integer>> orders =
        IntStream.range(0, all.size())
            .filter(order -> all.get(order).quantity() > 0)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    order ->
                        problem.aim().maxPatterns().isPresent() ? order : all.get(order).length(),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingLong(same -> -all.get(same.get(0)).length()))
            .toList();
    Shop bare =
        new Shop(
            problem,
            orders.stream()
                .mapToLong(same -> all.get(same.get(0)).length() + problem.saw().kerf())
                .toArray(),
            orders.stream()
                .mapToLong(
                    same -> same.stream().mapToLong(order -> all.get(order).quantity()).sum())
                .toArray(),
            orders,
            List.of());
    return bare.with(IntStream.range(0, problem.stock().size()).mapToObj(bare::stocked).toList());
  }

  /** Returns it with wound casings of some lengths too. */
  Shop winding(Collection<Long> lengths) {
    return with(lengths.stream().map(this::wound).toList());
  }

  Bar wound(long length) {
    return new Bar(
        OptionalInt.empty(),
        length,
        problem.saw().room(length),
        price(length, OptionalDouble.empty()),
        pieces());
  }

  int sizes() {
    return pitches.length;
  }

  long pieces() {
    return Arrays.stream(demand).sum();
  }

  /** Returns what every plan's cost is a whole multiple of. */
  double step() {
    int scale = bars.stream().mapToInt(bar -> bar.price().scale()).max().orElse(0);
    BigInteger common =
        bars.stream()
            .map(bar -> bar.price().setScale(scale).unscaledValue())
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return common.signum() == 0 ? 1 : new BigDecimal(common, scale).doubleValue();
  }

  /** Returns the cost of the dearest bar, as a measure for costs. It is above 0. */
  double dearest() {
    return bars.stream().mapToDouble(Bar::cost).filter(cost -> cost > 0).max().orElse(1);
  }

  /** Returns a cost that no plan exceeds. */
  double ceiling() {
    return Math.min(
        pieces() * dearest(), bars.stream().mapToDouble(bar -> bar.available() * bar.cost()).sum());
  }

  private Shop with(List<Bar> more) {
    return new Shop(
        problem,
        pitches,
        demand,
        orders,
        Stream.concat(
                bars.stream(),
                more.stream()
                    .filter(bar -> bar.available() > 0 && bar.room() >= pitches[sizes() - 1]))
            .toList());
  }

  private Bar stocked(int place) {
    CutListProblem.Stock stock = problem.stock().get(place);
    return new Bar(
        OptionalInt.of(place),
        stock.length(),
        problem.saw().room(stock.length()),
        price(stock.length(), stock.price()),
        stock.available().isPresent()
            ? Math.min(pieces(), stock.available().getAsInt())
            : pieces());
  }

  private BigDecimal price(long length, OptionalDouble own) {
    BigDecimal metres = BigDecimal.valueOf(length, 9);
    if (!problem.aim().isCost()) {
      return metres;
    }
    return own.isPresent()
        ? BigDecimal.valueOf(own.getAsDouble())
        : metres.multiply(BigDecimal.valueOf(problem.aim().pricePerMetre().orElseThrow()));
  }
}
