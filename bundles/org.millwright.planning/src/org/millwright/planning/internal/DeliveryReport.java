package org.millwright.planning.internal;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.millwright.planning.Order;
import org.millwright.planning.internal.cause.Causes;
import org.millwright.planning.internal.cause.OrderFate;
import org.millwright.planning.internal.cause.Shortfall;
import org.millwright.planning.internal.ledger.Entry;
import org.millwright.planning.internal.ledger.Ledger;
import org.millwright.report.Field;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;

/** The part of a report that says which demand is late or lost, and why. */
final class DeliveryReport {
  private final Ledger ledger;
  private final Causes causes;

  DeliveryReport(Ledger ledger) {
    this.ledger = ledger;
    causes = new Causes(ledger);
  }

  static List<Shortfall> shortfalls(Ledger ledger) {
    return IntStream.range(0, ledger.problem().products().size())
        .boxed()
        .flatMap(product -> Shortfall.of(ledger, product).stream())
        .sorted(Comparator.comparingInt(Shortfall::due))
        .toList();
  }

  static double onTimePercent(Ledger ledger) {
    double demand = ledger.entries().stream().mapToDouble(Entry::demand).sum();
    return demand > 0
        ? 100 * (1 - shortfalls(ledger).stream().mapToDouble(Shortfall::quantity).sum() / demand)
        : 100;
  }

  void addTo(ReportBuilder report) {
    List<Order> orders = ledger.problem().factory().orders();
    if (!orders.isEmpty()) {
      report.section("Orders", ordersTable(orders));
    }
    if (ledger.problem().isFactory()) {
      report.section("Late and lost demand", shortfallsTable());
    }
  }

  private Table shortfallsTable() {
    return Table.of("shortfalls", shortfalls(ledger))
        .text("product", "Product", each -> ledger.problem().products().get(each.product()).name())
        .text("period", "Due", each -> period(OptionalInt.of(each.due())))
        .numbers(units("quantity", "Quantity"), Shortfall::quantity)
        .text("delivered", "Delivered", each -> period(each.delivered()))
        .text("cause", "Cause", causes::of)
        .build();
  }

  /** The orders that fall short come first. */
  private Table ordersTable(List<Order> orders) {
    return Table.of(
            "orders",
            OrderFate.of(ledger, orders).stream()
                .sorted(Comparator.comparing(fate -> fate.shortfalls().isEmpty()))
                .toList())
        .text("order", "Order", fate -> fate.order().number())
        .text("customer", "Customer", fate -> fate.order().customer())
        .text("product", "Product", fate -> fate.order().product())
        .text("period", "Due", fate -> fate.order().period())
        .numbers(units("quantity", "Quantity"), fate -> fate.order().quantity())
        .numbers(units("late", "Late"), OrderFate::late)
        .numbers(units("lost", "Lost"), OrderFate::lost)
        .text("completed", "Complete", fate -> period(fate.completed()))
        .text("cause", "Cause", fate -> fate.worst().map(causes::of).orElse(""))
        .build();
  }

  private String period(OptionalInt place) {
    return place.isPresent() ? ledger.problem().periods().get(place.getAsInt()) : "";
  }

  private static Field units(String name, String label) {
    return Field.of(name, label, "", 1);
  }
}
