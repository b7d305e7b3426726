package org.millwright.cable.internal.cutlist;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.millwright.cable.Nanometres;
import org.millwright.cable.Order;
import org.millwright.cable.cutlist.CutList;
import org.millwright.cable.cutlist.CutListProblem;

/** What a cut list takes and gives. */
record Tally(CutListProblem problem, CutList list) {
  /**
   * Returns what the pieces of one bar take with a kerf each, or the largest number if that is
   * more.
   */
  long taken(CutList.Pattern pattern) {
    return pattern.pieces().stream()
        .map(
            pieces ->
                BigInteger.valueOf(order(pieces).length() + problem.saw().kerf())
                    .multiply(BigInteger.valueOf(pieces.count())))
        .reduce(BigInteger.ZERO, BigInteger::add)
        .min(BigInteger.valueOf(Long.MAX_VALUE / 2))
        .longValueExact();
  }

  long offcut(CutList.Pattern pattern) {
    return Math.max(0, pattern.length() - problem.saw().trim() - taken(pattern));
  }

  Order order(CutList.Pieces pieces) {
    return problem.orders().get(pieces.order());
  }

  Optional<CutListProblem.Stock> stock(CutList.Pattern pattern) {
    return pattern.stock().stream().mapToObj(problem.stock()::get).findAny();
  }

  /** Returns the price of all the bars of a pattern, or NaN if it is not known. */
  double cost(CutList.Pattern pattern) {
    double byLength =
        problem.aim().pricePerMetre().orElse(Double.NaN) * Nanometres.toMetres(pattern.length());
    return pattern.count()
        * stock(pattern).map(bar -> bar.price().orElse(byLength)).orElse(byLength);
  }

  double cost() {
    return list.patterns().stream().mapToDouble(this::cost).sum();
  }

  long bars() {
    return list.patterns().stream().mapToLong(CutList.Pattern::count).sum();
  }

  double usedMetres() {
    return used().doubleValue();
  }

  double scrapMetres() {
    return problem.orders().stream()
        .map(order -> metres(order.length(), order.quantity()))
        .reduce(used(), BigDecimal::subtract)
        .doubleValue();
  }

  /** Returns the pieces that are cut of each cable. */
  long[] made() {
    long[] made = new long[problem.orders().size()];
    list.patterns()
        .forEach(
            pattern ->
                pattern
                    .pieces()
                    .forEach(pieces -> made[pieces.order()] += pattern.count() * pieces.count()));
    return made;
  }

  private BigDecimal used() {
    return list.patterns().stream()
        .map(pattern -> metres(pattern.length(), pattern.count()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal metres(long length, long count) {
    return BigDecimal.valueOf(length, 9).multiply(BigDecimal.valueOf(count));
  }
}
