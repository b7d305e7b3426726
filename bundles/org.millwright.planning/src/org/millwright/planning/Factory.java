package org.millwright.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * What a factory has beyond a single line.
 *
 * @param supplies by the names of the products; one that is not here is {@link Supply#PLAIN}
 * @param overtime by the names of the stages, and then by period; one that is not here has none
 * @param carriesSetups whether a setup may be {@link Setup#CARRIED}
 * @param orders the rows of demand in the order in which they are served, if any has a number
 */
public record Factory(
    Map<String, Supply> supplies,
    Map<String, List<Overtime>> overtime,
    boolean carriesSetups,
    List<Order> orders) {
  /** That of a single line. */
  public static final Factory NONE = new Factory(Map.of(), Map.of(), false, List.of());

  /** Copies the collections. */
  public Factory {
    supplies = Map.copyOf(supplies);
    overtime = Map.copyOf(overtime);
    orders = List.copyOf(orders);
  }

  /** Names the tables, columns and settings that make it more than a line. */
  public List<String> features() {
    List<String> features = new ArrayList<>();
    BiConsumer<String, Predicate<Supply>> ofAny =
        (name, has) ->
            supplies.values().stream().filter(has).findAny().ifPresent(any -> features.add(name));
    ofAny.accept("components", supply -> !supply.components().isEmpty());
    ofAny.accept("receipts", supply -> !supply.receipts().isEmpty());
    ofAny.accept("lead_time", supply -> supply.leadTime() > 0);
    ofAny.accept("min_lot", supply -> supply.lotRule().least() > 0);
    ofAny.accept("lot_multiple", supply -> supply.lotRule().multiple() > 0);
    ofAny.accept("max_stock", supply -> supply.maxStock().isPresent());
    ofAny.accept("backlog_cost", supply -> supply.backlogCost().isPresent());
    if (overtime.values().stream().flatMap(List::stream).anyMatch(each -> each.hours() > 0)) {
      features.add("overtime_hours");
    }
    if (carriesSetups) {
      features.add("carry_setups");
    }
    return List.copyOf(features);
  }
}
