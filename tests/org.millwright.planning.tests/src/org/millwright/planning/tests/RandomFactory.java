package org.millwright.planning.tests;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A seeded factory of three products and three periods, with every rule in some seed. In a
 * countable one all lots are 0, 4 or 8, so that every plan can be tried.
 */
final class RandomFactory {
  static final int PRODUCTS = 3;
  static final int PERIODS = 3;
  static final int MULTIPLE = 4;

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final boolean isCountable;

  RandomFactory(long seed, boolean isCountable) {
    this.isCountable = isCountable;
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  String tables() {
    text.append("[study]\nsetting,value\nkind,planning\ncarry_setups,")
        .append(random.nextInt(3) == 0 ? "yes" : "no")
        .append(
            """

        [capacity]
        stage,period,hours,overtime_hours,overtime_cost
        [products]
        product,raw_price,holding_cost,setup_cost,opening_stock,safety_stock,shortage_cost,backlog_cost,lead_time,min_lot,lot_multiple,max_stock
        [operations]
        product,stage,hours_per_unit,setup_hours,energy_cost,scrap_percent
        [components]
        product,component,quantity
        [demand]
        product,period,quantity
        [receipts]
        product,period,quantity
        [firm]
        product,period,raw_input
        """);
    for (String stage : List.of("Left", "Right")) {
      IntStream.range(0, PERIODS)
          .forEach(
              period ->
                  row(
                      "capacity",
                      stage,
                      "T" + period,
                      number(7, 10),
                      sometimes(2, 1, 3),
                      number(1, 9)));
    }
    IntStream.range(0, PRODUCTS).forEach(this::addProduct);
    return text.toString();
  }

  private void addComponents(int index) {
    for (int component = index + 1; component < PRODUCTS; component++) {
      if (random.nextInt(3) > 0) {
        row("components", "P" + index, "P" + component, random.nextBoolean() ? "1" : "0.5");
      }
    }
  }

  private void addProduct(int index) {
    String name = "P" + index;
    boolean isSoft = random.nextInt(5) > 0;
    row(
        "products",
        name,
        number(0, 3),
        number(0, 4),
        number(0, 30),
        number(0, 9),
        sometimes(5, 1, 2),
        isSoft ? number(5, 40) : "",
        sometimes(2, 1, 9),
        sometimes(3, 1, 1),
        sometimes(3, 2, 7),
        isCountable ? Integer.toString(MULTIPLE) : sometimes(3, 2, 5),
        sometimes(3, 4, 12));
    // A unit takes an hour or more, so no stage has room for a lot of 12.
    if (isCountable || index == 0 || random.nextInt(3) > 0) {
      row(
          "operations",
          name,
          random.nextBoolean() ? "Left" : "Right",
          "1.1",
          number(0, 3),
          number(0, 2),
          sometimes(3, 10, 25));
    }
    addComponents(index);
    for (int period = 0; period < PERIODS; period++) {
      row("demand", name, "T" + period, index == 0 || random.nextInt(3) == 0 ? number(0, 6) : "0");
      if (random.nextInt(8) == 0) {
        row("receipts", name, "T" + period, number(1, 6));
      }
      if (random.nextInt(15) == 0) {
        row("firm", name, "T" + period, random.nextBoolean() ? "0" : Integer.toString(MULTIPLE));
      }
    }
  }

  private String number(int least, int most) {
    return Integer.toString(least + random.nextInt(most - least + 1));
  }

  private String sometimes(int oneIn, int least, int most) {
    return random.nextInt(oneIn) == 0 ? number(least, most) : "";
  }

  private void row(String table, String... cells) {
    text.append('[').append(table).append("]\n").append(String.join(",", cells)).append('\n');
  }
}
