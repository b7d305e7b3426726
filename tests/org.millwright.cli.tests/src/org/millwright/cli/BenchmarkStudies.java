package org.millwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.millwright.testkit.ConverterDays;
import org.millwright.testkit.GeneratedFactory;
import org.millwright.testkit.GeneratedPit;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;

/** The generated studies that {@link PeerBenchmark} solves. */
final class BenchmarkStudies {
  private static final String BARS =
      """
     [study]
     setting,value
     kind,cable
     cutting,mixed
     kerf_mm,3.2
     objective,cost
     [stock]
     stock,length_m,price
     Bar,6,1
     """;

  private BenchmarkStudies() {}

  /** Writes one in a new folder. A pit's size is in thousands of blocks. */
  static Path write(Path parent, String sort, int size, int seed) throws IOException {
    return switch (sort) {
      case "ultimate pit" -> pit(size, seed).write(parent, "shell_step,1\n");
      case "block schedule" ->
          pit(size, seed)
              .write(
                  parent,
                  "mine_capacity,"
                      + size * 250_000L
                      + "\nmill_capacity,"
                      + size * 62_500L
                      + "\ndiscount_percent,10\nhorizon_years,14\n");
      case "converter shop" -> ConverterDays.write(parent, size, seed);
      default -> Studies.write(parent, tables(sort, size, seed));
    };
  }

  private static String tables(String sort, int size, int seed) {
    return switch (sort) {
      case "cable" -> GeneratedStudies.cable(size, 4 + size / 25, seed);
      case "cut list" -> BARS + GeneratedStudies.pieces(size, 25 * size, seed);
      case "casting" -> GeneratedStudies.casting(size, seed);
      case "cutoff" -> GeneratedStudies.cutoff(size, 3, seed);
      case "glaze" -> GeneratedStudies.glaze(size, size > 100 ? 10 : 100, seed);
      case "glaze of five" ->
          GeneratedStudies.glaze(size, 100, seed) + "[study]\nmax_materials,5\n";
      case "factory" -> new GeneratedFactory(size, size > 20 ? 26 : 12, seed).tables();
      case "planning" -> GeneratedStudies.planning(5, size, 12, seed);
      default -> throw new IllegalArgumentException(sort);
    };
  }

  /** About an eighth of the grid is air. */
  private static GeneratedPit pit(int thousands, int seed) {
    double scale = Math.cbrt(thousands / 3100.0);
    return new GeneratedPit(
        (int) Math.round(220 * scale),
        (int) Math.round(200 * scale),
        (int) Math.round(80 * scale),
        seed);
  }
}
