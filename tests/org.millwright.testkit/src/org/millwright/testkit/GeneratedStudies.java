package org.millwright.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.millwright.model.value.Numbers;

/** Seeded studies of any size, as the tables that {@link Studies#write} takes. */
public final class GeneratedStudies {
  private static final List<String> OXIDES =
      List.of(
          "SiO2", "B2O3", "TiO2", "Al2O3", "Li2O", "Na2O", "K2O", "MgO", "CaO", "SrO", "BaO",
          "ZnO");
  private static final double[] TARGET = {
    3.4, 0.15, 0, 0.35, 0.05, 0.12, 0.08, 0.15, 0.45, 0.05, 0.04, 0.06
  };

  private GeneratedStudies() {}

  /** Returns cables of 0.4 to 2.5 m, to cut from casings of 30 to 35 m. */
  public static String cable(int cables, int lengths, long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            "[study]\nsetting,value\nkind,cable\nmin_length_m,30\nmax_length_m,35\nkerf_mm,1\n");
    text.append("lengths,").append(lengths).append("\n[cables]\ncable,length_m,quantity\n");
    for (int cable = 1; cable <= cables; cable++) {
      text.append(
          "C"
              + cable
              + ","
              + (400 + random.nextInt(2100)) / 1000.0
              + ","
              + Math.round(1000 * Math.pow(100, random.nextDouble()))
              + "\n");
    }
    return text.toString();
  }

  /** Returns materials that each hold about a third of twelve oxides, for a stoneware glaze. */
  public static String glaze(int materials, int maxPercent, long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            "[study]\nsetting,value\nkind,glaze\n[materials]\nmaterial,price,max_percent,");
    text.append(String.join(",", OXIDES)).append('\n');
    for (int material = 1; material <= materials; material++) {
      double[] parts =
          random.doubles(OXIDES.size()).map(draw -> Math.max(0, draw - 0.67)).toArray();
      parts[0] += random.nextBoolean() ? 0.5 : 0.01;
      double scale = (60 + 40 * random.nextDouble()) / Arrays.stream(parts).sum();
      text.append("M" + material + "," + (50 + random.nextInt(350)) + "," + maxPercent);
      Arrays.stream(parts).forEach(part -> text.append(',').append(Numbers.fixed(part * scale, 2)));
      text.append('\n');
    }
    text.append("[target]\noxide,target\n");
    IntStream.range(0, OXIDES.size())
        .forEach(oxide -> text.append(OXIDES.get(oxide) + "," + TARGET[oxide] + "\n"));
    return text.toString();
  }

  /** Returns a day of a melt shop; see {@link GeneratedShop}. */
  public static String casting(int heats, long seed) {
    return new GeneratedShop(heats, seed).tables();
  }

  /** Returns a production line with rework; see {@link GeneratedLine}. */
  public static String planning(int stages, int products, int periods, long seed) {
    return new GeneratedLine(stages, products, periods, seed).tables();
  }

  /**
   * Returns a copper pit of 300 Mt in blocks whose grades are lognormal, and rounded to so many
   * decimals.
   */
  public static String cutoff(int blocks, int decimals, long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            """
    [study]
    setting,value
    kind,cutoff
    grade_unit,%
    product_unit,t
    price,9000
    selling_cost,1100
    mining_cost,2.5
    processing_cost,14
    fixed_cost,40000000
    recovery_percent,88
    mine_capacity,30000000
    mill_capacity,10000000
    market_capacity,86000
    discount_percent,10
    [blocks]
    tonnes,grade
    """);
    for (int block = 0; block < blocks; block++) {
      text.append(Numbers.fixed(3e8 / blocks * (0.9 + 0.2 * random.nextDouble()), 1))
          .append(',')
          .append(Numbers.fixed(0.35 * Math.exp(0.8 * random.nextGaussian()), decimals))
          .append('\n');
    }
    return text.toString();
  }

  /** Returns a table of so many different lengths from 0.2 to 3 m, with a mean quantity. */
  public static String pieces(int lengths, int quantity, long seed) {
    Random random = new Random(seed);
    return "[cables]\ncable,length_mm,quantity\n"
        + IntStream.of(random.ints(200, 3000).distinct().limit(lengths).toArray())
            .mapToObj(
                length ->
                    "P" + length + "," + length + "," + (1 + random.nextInt(2 * quantity)) + "\n")
            .collect(Collectors.joining());
  }
}
