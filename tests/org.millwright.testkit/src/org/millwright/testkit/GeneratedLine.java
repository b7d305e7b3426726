package org.millwright.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.IntStream;
import org.millwright.model.value.Numbers;

/**
 * A seeded production line. Energy is dearer in some seasons, demand peaks above the hours of the
 * busiest stage, and a setup costs about as much as keeping two periods' demand for one.
 */
final class GeneratedLine {
  private static final double MEAN_LOAD = 0.8;
  private static final int HOURS = 680;

  private final StringBuilder text = new StringBuilder("[study]\nsetting,value\nkind,planning\n");
  private final Random random;
  private final int stages;
  private final int products;
  private final int periods;

  GeneratedLine(int stages, int products, int periods, long seed) {
    this.stages = stages;
    this.products = products;
    this.periods = periods;
    random = new Random(seed);
  }

  String tables() {
    text.append("[capacity]\nstage,period,hours\n");
    for (int stage = 1; stage <= stages; stage++) {
      for (int period = 0; period < periods; period++) {
        line("Stage " + stage, name(period), Integer.toString(HOURS - 32 + 8 * random.nextInt(9)));
      }
    }
    text.append(
            "[products]\nproduct,raw_price,holding_cost,setup_cost\n[demand]\nproduct,period,quantity\n[operations]\n")
        .append(
            "product,stage,period,hours_per_unit,setup_hours,energy_cost,rework_percent,scrap_percent,rework_scrap_percent\n");
    IntStream.rangeClosed(1, products).forEach(product -> addProduct("Product " + product));
    return text.toString();
  }

  private void addProduct(String product) {
    int usual = 4000 + random.nextInt(8000);
    int holding = 3 + random.nextInt(4);
    text.append("[products]\n");
    line(
        product,
        Integer.toString(50 + random.nextInt(40)),
        Integer.toString(holding),
        Long.toString(Math.round(holding * usual * (0.5 + 2 * random.nextDouble()))));
    text.append("[demand]\n");
    for (int period = 0; period < periods; period++) {
      double season = 1 - 0.25 * Math.cos(2 * Math.PI * period / 12);
      line(
          product,
          name(period),
          Long.toString(Math.round(usual * season * (0.75 + 0.5 * random.nextDouble()))));
    }
    text.append("[operations]\n");
    for (int stage = 1; stage <= stages; stage++) {
      double share = (double) HOURS / products;
      double hours =
          MEAN_LOAD
              * share
              / usual
              * (0.7 + 0.3 * random.nextDouble())
              * Math.pow(0.98, stages - stage);
      String setup =
          Numbers.brief(
              Double.parseDouble(Numbers.fixed(share * (0.03 + 0.08 * random.nextDouble()), 3)));
      for (int period = 0; period < periods; period++) {
        line(
            product,
            "Stage " + stage,
            name(period),
            new BigDecimal(hours).round(new MathContext(3)).toPlainString(),
            setup,
            Numbers.fixed((20 + 4 * random.nextDouble()) * (period % 12 / 3 == 2 ? 1.3 : 1), 1),
            Numbers.fixed(8 + 2 * random.nextDouble(), 1),
            Numbers.fixed(1 + 2 * random.nextDouble(), 1),
            Numbers.fixed(1 + 2 * random.nextDouble(), 1));
      }
    }
  }

  private static String name(int period) {
    return (period < 9 ? "M0" : "M") + (period + 1);
  }

  private void line(String... cells) {
    text.append(String.join(",", cells)).append('\n');
  }
}
