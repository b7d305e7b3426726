package org.millwright.cable.cutlist;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.millwright.cable.Order;
import org.millwright.cable.Winder;
import org.millwright.cable.model.PrintUnit;

/**
 * A snapshot of a study in which a bar may give pieces of several cables.
 *
 * @param orders the cables to cut; each with a quantity fits some bar
 * @param winding the casings that may be wound besides the stock
 */
public record CutListProblem(
    List<Order> orders,
    List<Stock> stock,
    Optional<Winding> winding,
    Saw saw,
    Aim aim,
    PrintUnit printUnit) {
  /** Bars of one length. With no price they cost that of their metres. */
  public record Stock(String name, long length, OptionalInt available, OptionalDouble price) {}

  /** Casings in any number, of at most so many different lengths. */
  public record Winding(Winder winder, int lengths) {}

  /** What each cut and each bar lose, and whether the last piece of a bar needs a cut too. */
  public record Saw(long kerf, long trim, boolean needsLastCut) {
    /** Returns what the pieces of a bar may come to, with a kerf each. */
    public long room(long bar) {
      return bar - trim + (needsLastCut ? 0 : kerf);
    }
  }

  /** Whether the price of the bars is minimised or else their scrap, and in how many patterns. */
  public record Aim(boolean isCost, OptionalInt maxPatterns, OptionalDouble pricePerMetre) {}

  /** Copies the lists. */
  public CutListProblem {
    orders = List.copyOf(orders);
    stock = List.copyOf(stock);
  }

  /** Returns the length of all the pieces that are ordered, in metres. */
  public double orderedMetres() {
    return orders.stream()
        .map(
            order ->
                BigDecimal.valueOf(order.length(), 9)
                    .multiply(BigDecimal.valueOf(order.quantity())))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }
}
