package org.millwright.planning.internal.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.millwright.planning.Order;
import org.millwright.planning.internal.ledger.Ledger;

/**
 * What becomes of one order. The orders of a period share its demand's fate in their turn, so the
 * last are the late ones.
 *
 * @param before the demand of the same product and period that is served first
 * @param shortfalls its own part of each of the period's shortfalls
 */
public record OrderFate(Order order, int product, int due, double before, List<Part> shortfalls) {
  private static final double ROUNDING = 1e-9;

  /** Some units of a shortfall. */
  public record Part(Shortfall of, double quantity) {}

  /** Returns the fate of each of some orders, which are in the order in which they are served. */
  public static List<OrderFate> of(Ledger ledger, List<Order> orders) {
    Map<Integer, List<Shortfall>> shortfalls = new HashMap<>();
    Map<List<Integer>, Double> taken = new HashMap<>();
    List<OrderFate> fates = new ArrayList<>();
    for (Order order : orders) {
      int due = ledger.problem().periods().indexOf(order.period());
      int product = ledger.bill().place(order.product()).orElse(-1);
      if (due >= 0 && product >= 0) {
        double before =
            taken.merge(List.of(product, due), order.quantity(), Double::sum) - order.quantity();
        List<Shortfall> own =
            shortfalls.computeIfAbsent(product, absent -> Shortfall.of(ledger, product)).stream()
                .filter(shortfall -> shortfall.due() == due)
                .toList();
        fates.add(
            new OrderFate(
                order,
                product,
                due,
                before,
                parts(own, ledger.entry(product, due).demand(), before, order.quantity())));
      }
    }
    return fates;
  }

  /** Returns the units that are served on time. */
  public double onTime() {
    return Math.max(0, order.quantity() - late() - lost());
  }

  /** Returns the units that are served late. */
  public double late() {
    return shortfalls.stream()
        .filter(part -> part.of().delivered().isPresent())
        .mapToDouble(Part::quantity)
        .sum();
  }

  /** Returns the units that are lost. */
  public double lost() {
    return shortfalls.stream()
        .filter(part -> part.of().delivered().isEmpty())
        .mapToDouble(Part::quantity)
        .sum();
  }

  /** Returns the period in which its last unit is served, unless some are lost. */
  public OptionalInt completed() {
    return shortfalls.isEmpty()
        ? OptionalInt.of(due)
        : shortfalls.get(shortfalls.size() - 1).of().delivered();
  }

  /** Returns its largest shortfall, as one of its own. */
  public Optional<Shortfall> worst() {
    return shortfalls.stream()
        .max(Comparator.comparingDouble(Part::quantity))
        .map(part -> new Shortfall(product, due, part.quantity(), part.of().delivered()));
  }

  private static List<Part> parts(
      List<Shortfall> shortfalls, double demand, double before, double quantity) {
    List<Part> parts = new ArrayList<>();
    double from = demand - shortfalls.stream().mapToDouble(Shortfall::quantity).sum();
    for (Shortfall shortfall : shortfalls) {
      double shared =
          Math.min(from + shortfall.quantity(), before + quantity) - Math.max(from, before);
      if (shared > ROUNDING * demand) {
        parts.add(new Part(shortfall, shared));
      }
      from += shortfall.quantity();
    }
    return parts;
  }
}
