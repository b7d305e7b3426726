package org.millwright.planning.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * A small seeded study that uses every column, and its optimum by trying each pattern of setups.
 * The programme is written from the manual, and shares nothing with the product.
 */
final class RandomLine {
  static {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private record Step(
      int hours,
      int setup,
      int energy,
      int scrap,
      int rework,
      int reworkScrap,
      int reworkEnergy,
      int reworkHours) {
    String cells() {
      return IntStream.of(
              hours, setup, energy, scrap, rework, reworkScrap, reworkEnergy, reworkHours)
          .mapToObj(Integer::toString)
          .collect(Collectors.joining(","));
    }
  }

  /** A shortage cost below 0 is none, and a missing step is a stage that is skipped. */
  private record Good(
      int price,
      int holding,
      int setup,
      int opening,
      int safety,
      int shortage,
      int[] demand,
      Step[][] steps) {}

  final int stages;
  final int periods;
  private final double[][] hours;
  private final List<Good> goods;
  private final Random random;

  RandomLine(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    stages = 1 + random.nextInt(3);
    int products = 1 + random.nextInt(3);
    periods = products == 1 ? 6 : 6 / products + random.nextInt(4 - products);
    int usual = products * (50 + random.nextInt(150));
    hours = new double[stages][periods];
    Arrays.stream(hours)
        .forEach(
            row ->
                Arrays.setAll(
                    row,
                    period ->
                        period > 0 && random.nextInt(12) == 0
                            ? 0
                            : usual / 2 + random.nextInt(usual)));
    goods = Stream.generate(this::good).limit(products).toList();
  }

  String tables() {
    StringBuilder text =
        new StringBuilder(
            "[study]\nsetting,value\nkind,planning\n[capacity]\nstage,period,hours\n");
    for (int cell = 0; cell < stages * periods; cell++) {
      text.append(
          "S"
              + cell / periods
              + ",T"
              + cell % periods
              + ","
              + hours[cell / periods][cell % periods]
              + "\n");
    }
    text.append(
            "[products]\nproduct,raw_price,holding_cost,setup_cost,opening_stock,safety_stock,shortage_cost\n[demand]\nproduct,period,quantity\n[operations]\n")
        .append(
            "product,stage,period,hours_per_unit,setup_hours,energy_cost,scrap_percent,rework_percent,rework_scrap_percent,rework_energy_cost,rework_hours_per_unit\n");
    IntStream.range(0, goods.size()).forEach(index -> write("P" + index, goods.get(index), text));
    return text.toString();
  }

  /** Returns the least cost, which is infinite if there is no plan. */
  double optimum() {
    return IntStream.range(0, 1 << goods.size() * periods)
        .mapToDouble(this::cost)
        .min()
        .orElseThrow();
  }

  void addHours(int stage, int period, double more) {
    hours[stage][period] += more;
  }

  /** Returns the least cost with a setup for each bit, by product and then period. */
  double cost(int setups) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    double[] free = Arrays.stream(hours).flatMapToDouble(Arrays::stream).toArray();
    List<Expression> loads = Stream.generate(model::addExpression).limit(free.length).toList();
    double setupCost = 0;
    for (int index = 0; index < goods.size(); index++) {
      int own = setups >> index * periods & (1 << periods) - 1;
      setupCost += Integer.bitCount(own) * goods.get(index).setup();
      add(goods.get(index), own, model, loads, free);
    }
    IntStream.range(0, free.length).forEach(cell -> loads.get(cell).upper(free[cell]));
    if (Arrays.stream(free).anyMatch(left -> left < 0)) {
      return Double.POSITIVE_INFINITY;
    }
    Optimisation.Result result = model.minimise();
    return result.getState().isOptimal() ? setupCost + result.getValue() : Double.POSITIVE_INFINITY;
  }

  private void add(
      Good good, int setups, ExpressionsBasedModel model, List<Expression> loads, double[] free) {
    Variable before = model.addVariable().level(good.opening());
    for (int period = 0; period < periods; period++) {
      Variable stock = model.addVariable().lower(good.safety()).weight(good.holding());
      Variable lost =
          model
              .addVariable()
              .lower(0)
              .upper(good.shortage() < 0 ? 0 : good.demand()[period])
              .weight(Math.max(0, good.shortage()));
      Expression balance =
          model
              .addExpression()
              .level(good.demand()[period])
              .set(before, 1)
              .set(lost, 1)
              .set(stock, -1);
      before = stock;
      if ((setups >> period & 1) == 0) {
        continue;
      }
      Variable input = model.addVariable().lower(0);
      double flow = 1;
      double cost = good.price();
      for (int stage = 0; stage < stages; stage++) {
        Step step = good.steps()[stage][period];
        if (step != null) {
          double rework = flow * step.rework() / 100;
          cost += flow * step.energy() + rework * step.reworkEnergy();
          loads
              .get(stage * periods + period)
              .set(input, flow * step.hours() + rework * step.reworkHours());
          free[stage * periods + period] -= step.setup();
          flow -= (flow * step.scrap() + rework * step.reworkScrap()) / 100;
        }
      }
      input.weight(cost);
      balance.set(input, flow);
    }
  }

  private Good good() {
    Step[][] steps = new Step[stages][periods];
    for (Step[] row : steps) {
      Step general = step();
      if (random.nextInt(5) > 0) {
        Arrays.setAll(row, period -> period > 0 && random.nextBoolean() ? step() : general);
      }
    }
    return new Good(
        sometimes(10),
        sometimes(5),
        sometimes(200),
        sometimes(50),
        sometimes(15),
        random.nextBoolean() ? random.nextInt(70) : -1,
        IntStream.range(0, periods).map(period -> sometimes(60)).toArray(),
        steps);
  }

  private Step step() {
    return new Step(
        1 + random.nextInt(3),
        sometimes(40),
        sometimes(12),
        sometimes(20),
        sometimes(40),
        sometimes(50),
        sometimes(9),
        sometimes(3));
  }

  private int sometimes(int below) {
    return random.nextInt(4) == 0 ? 0 : random.nextInt(below);
  }

  private void write(String name, Good good, StringBuilder text) {
    text.append(
        "[products]\n"
            + name
            + ","
            + good.price()
            + ","
            + good.holding()
            + ","
            + good.setup()
            + ","
            + good.opening()
            + ","
            + good.safety()
            + ","
            + (good.shortage() < 0 ? "" : good.shortage())
            + "\n");
    for (int period = 0; period < periods; period++) {
      text.append("[demand]\n" + name + ",T" + period + "," + good.demand()[period] + "\n");
      for (int stage = 0; stage < stages; stage++) {
        Step step = good.steps()[stage][period];
        if (step != null && (period == 0 || step != good.steps()[stage][0])) {
          text.append(
              "[operations]\n"
                  + name
                  + ",S"
                  + stage
                  + ","
                  + (period == 0 ? "" : "T" + period)
                  + ","
                  + step.cells()
                  + "\n");
        }
      }
    }
  }

  boolean hasOperations() {
    return goods.stream()
        .flatMap(good -> Arrays.stream(good.steps()))
        .anyMatch(row -> row[0] != null);
  }
}
