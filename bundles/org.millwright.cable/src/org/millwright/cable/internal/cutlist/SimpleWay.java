package org.millwright.cable.internal.cutlist;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.cable.Order;
import org.millwright.cable.cutlist.CutList;
import org.millwright.cable.cutlist.CutListProblem;

/** The practice that a cut list is set against: each cable from bars of its own. */
final class SimpleWay {
  private SimpleWay() {}

  /** Each cable takes the bar that suits it best, of those that never run out if any fits. */
  static Tally of(CutListProblem problem) {
    return new Tally(
        problem,
        new CutList(
            IntStream.range(0, problem.orders().size())
                .filter(order -> problem.orders().get(order).quantity() > 0)
                .boxed()
                .flatMap(order -> best(problem, order).stream())
                .toList()));
  }

  private static Optional<CutList.Pattern> best(CutListProblem problem, int order) {
    Tally prices = new Tally(problem, new CutList(List.of()));
    Stream<CutList.Pattern> stocked =
        IntStream.range(0, problem.stock().size())
            .boxed()
            .flatMap(
                stock ->
                    alone(
                        problem,
                        order,
                        OptionalInt.of(stock),
                        problem.stock().get(stock).length()));
    Stream<CutList.Pattern> wound =
        problem.winding().stream()
            .flatMap(
                winding ->
                    alone(
                        problem,
                        order,
                        OptionalInt.empty(),
                        winding.winder().longest().orElseThrow()));
    Comparator<CutList.Pattern> endlessFirst =
        Comparator.comparing(
            pattern ->
                prices.stock(pattern).filter(bar -> bar.available().isPresent()).isPresent());
    Comparator<CutList.Pattern> boughtFirst =
        Comparator.comparing(pattern -> prices.cost(pattern) == 0);
    return Stream.concat(stocked, wound)
        .min(
            endlessFirst
                .thenComparing(boughtFirst)
                .thenComparingDouble(
                    pattern ->
                        problem.aim().isCost()
                            ? prices.cost(pattern)
                            : (double) pattern.count() * pattern.length()));
  }

  private static Stream<CutList.Pattern> alone(
      CutListProblem problem, int index, OptionalInt stock, long length) {
    Order order = problem.orders().get(index);
    long pieces = problem.saw().room(length) / (order.length() + problem.saw().kerf());
    return pieces < 1
        ? Stream.empty()
        : Stream.of(
            new CutList.Pattern(
                stock,
                length,
                (order.quantity() + pieces - 1) / pieces,
                List.of(new CutList.Pieces(index, pieces))));
  }
}
