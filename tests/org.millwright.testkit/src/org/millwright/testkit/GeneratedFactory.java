package org.millwright.testkit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.millwright.model.value.Numbers;

/**
 * A seeded pump works. Pumps are assembled from modules, those from parts, and those from bought
 * materials. Each level has stages of its own, which are about four fifths full.
 */
public final class GeneratedFactory {
  private static final List<String> LEVELS = List.of("Pump", "Module", "Part", "Material");
  private static final List<String> SHOPS = List.of("Assembly", "Fitting", "Machining");
  private static final double[] SHARES = {0.2, 0.25, 0.3, 0.25};
  private static final int PRODUCTS_A_STAGE = 18;
  private static final int HOURS = 120;

  /** A product, with its need in a usual period and what a unit is worth. */
  private static final class Item {
    final String name;
    final Map<Item, Double> components = new LinkedHashMap<>();
    double rate;
    double worth;

    Item(String name) {
      this.name = name;
    }
  }

  private final StringBuilder text = new StringBuilder();
  private final List<List<Item>> levels = new ArrayList<>();
  private final int periods;
  private final Random random;

  /** Takes at least 8 products. */
  public GeneratedFactory(int products, int periods, long seed) {
    this.periods = periods;
    random = new Random(seed);
    for (int level = 0; level < LEVELS.size(); level++) {
      String noun = LEVELS.get(level);
      levels.add(
          IntStream.rangeClosed(1, (int) Math.round(products * SHARES[level]))
              .mapToObj(number -> new Item(noun + " " + number))
              .toList());
    }
  }

  /** Returns the tables, as {@link Studies#write} takes them. */
  public String tables() {
    text.append(
        """
        [study]
        setting,value
        kind,planning
        [capacity]
        stage,period,hours,overtime_hours,overtime_cost
        [products]
        product,raw_price,holding_cost,setup_cost,opening_stock,safety_stock,shortage_cost,backlog_cost,lead_time,min_lot,lot_multiple,max_stock
        [operations]
        product,stage,hours_per_unit,setup_hours,energy_cost,scrap_percent,rework_percent,rework_scrap_percent
        [components]
        product,component,quantity
        [demand]
        product,period,quantity
        [receipts]
        product,period,quantity
        """);
    levels.get(0).forEach(this::addDemand);
    IntStream.range(0, SHOPS.size()).forEach(this::addBills);
    for (int level = LEVELS.size() - 1; level >= 0; level--) {
      for (Item item : levels.get(level)) {
        addProduct(level, item);
      }
    }
    IntStream.range(0, SHOPS.size()).forEach(this::addShop);
    return text.toString();
  }

  private void addDemand(Item pump) {
    pump.rate = 20 + random.nextInt(60);
    for (int period = 0; period < periods; period++) {
      if (random.nextInt(4) > 0) {
        row("demand", pump.name, week(period), whole(pump.rate * between(0.7, 2)));
      }
    }
  }

  /** Every item of the level below goes into something. */
  private void addBills(int level) {
    List<Item> parents = levels.get(level);
    List<Item> below = levels.get(level + 1);
    for (int index = 0;
        index < Math.max(below.size(), parents.size() * (level < 2 ? 2 : 1));
        index++) {
      Item component = below.get(index < below.size() ? index : random.nextInt(below.size()));
      parents
          .get(index % parents.size())
          .components
          .putIfAbsent(component, 1.0 + random.nextInt(2));
    }
    parents.forEach(
        parent ->
            parent.components.forEach(
                (component, quantity) -> {
                  component.rate += 1.03 * quantity * parent.rate;
                  row("components", parent.name, component.name, whole(quantity));
                }));
  }

  private void addProduct(int level, Item item) {
    boolean isBought = level == SHOPS.size();
    boolean isSold = level == 0;
    double price = isBought ? between(1, 6) : 0;
    item.worth =
        price
            + between(1, 4)
            + item.components.entrySet().stream()
                .mapToDouble(line -> line.getKey().worth * line.getValue())
                .sum();
    double holding = 0.02 * item.worth;
    int lead = isBought ? 1 + random.nextInt(3) : level == 2 ? random.nextInt(2) : 0;
    int rule = level < 2 ? 0 : random.nextInt(3);
    row(
        "products",
        item.name,
        cents(price),
        cents(holding),
        whole(holding * item.rate * between(1, 8)),
        whole(item.rate * between(1, 2)),
        isSold && random.nextInt(3) == 0 ? whole(0.3 * item.rate) : "",
        isSold ? cents(2 * item.worth) : "",
        isSold && random.nextInt(3) > 0 ? cents(0.12 * item.worth) : "",
        whole(lead),
        rule == 1 ? whole(2 * item.rate) : "",
        rule == 2 ? whole(10 * Math.ceil(item.rate / 20)) : "",
        level == 1 ? whole(2.5 * item.rate) : "");
    for (int period = 0; period < Math.min(lead, periods); period++) {
      row("receipts", item.name, week(period), whole(item.rate * between(0.4, 1)));
    }
  }

  private void addShop(int level) {
    List<Item> items = levels.get(level);
    int stages = 1 + (items.size() - 1) / PRODUCTS_A_STAGE;
    double share = (double) HOURS * stages / items.size();
    for (int index = 0; index < items.size(); index++) {
      Item item = items.get(index);
      row(
          "operations",
          item.name,
          SHOPS.get(level) + " " + (1 + index % stages),
          Numbers.fixed(share * between(0.5, 0.85) / item.rate, 5),
          cents(share * between(0.2, 0.5)),
          "0.1",
          cents(between(0.5, 3)),
          whole(between(2, 8)),
          "15");
    }
    for (int stage = 1; stage <= stages; stage++) {
      for (int period = 0; period < periods; period++) {
        row("capacity", SHOPS.get(level) + " " + stage, week(period), whole(HOURS), "16", "60");
      }
    }
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private static String week(int period) {
    return (period < 9 ? "W0" : "W") + (period + 1);
  }

  private static String whole(double number) {
    return Long.toString(Math.round(number));
  }

  private static String cents(double number) {
    return Numbers.fixed(number, 2);
  }

  private void row(String table, String... cells) {
    text.append('[').append(table).append("]\n").append(String.join(",", cells)).append('\n');
  }
}
