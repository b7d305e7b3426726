package org.millwright.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * A seeded copper and gold deposit under a hill, in cubes of 15 m: a dipping lens with a rich core,
 * and a deeper pod beside it.
 */
public record GeneratedPit(int across, int along, int benches, long seed) {
  private static final int SIZE = 15;

  /** Writes it as a study in a new folder, with some further settings, a line each. */
  public Path write(Path parent, String settings) {
    Path folder =
        Studies.write(
            parent,
"""
[study]
setting,value
kind,cutoff
slope_degrees,45
block_size_x,15
block_size_y,15
block_size_z,15
mining_cost,2.5
processing_cost,11
"""
                + settings
                +
"""
[metals]
metal,grade_unit,product_unit,price,selling_cost,recovery_percent
Cu,%,t,8000,1200,88
Au,g/t,oz,1900,20,60
""");
    try (Writer out = Files.newBufferedWriter(folder.resolve("blocks.csv"))) {
      out.write("x,y,z,density,Cu,Au\n");
      SplittableRandom random = new SplittableRandom(seed);
      double phase = random.nextDouble(2 * Math.PI);
      for (int z = 0; z < benches; z++) {
        for (int cell = 0; cell < across * along; cell++) {
          out.write(row(cell % across, cell / across, z, phase, random));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }

  private String row(int x, int y, int z, double phase, SplittableRandom random) {
    double east = (x + 0.5) / across;
    double north = (y + 0.5) / along;
    double up = (z + 0.5) / benches;
    if (up > 0.8 + 0.2 * Math.exp(-6 * (square(east - 0.35) + square(north - 0.55)))) {
      return "";
    }
    double lens =
        Math.exp(
            -square((east - 0.46 + 0.22 * (up - 0.5)) / 0.12)
                - square((north - 0.5) / 0.17)
                - square((up - 0.52) / 0.27));
    double pod =
        Math.exp(
            -square((east - 0.63) / 0.06)
                - square((north - 0.5) / 0.09)
                - square((up - 0.42) / 0.14));
    double noise =
        Math.exp(
            0.25 * random.nextGaussian()
                + 0.25 * Math.sin(23 * east + phase) * Math.sin(19 * north + 11 * up + phase));
    return (5000 + x * SIZE)
        + ","
        + (12_000 + y * SIZE)
        + ","
        + (900 + z * SIZE)
        + ","
        + (up > 0.72 ? "2.4" : "2.7")
        + ","
        + Math.round(1000 * noise * (0.02 + 0.85 * lens + 0.5 * pod)) / 1000.0
        + ","
        + Math.round(100 * noise * (0.2 * lens + 0.9 * pod)) / 100.0
        + "\n";
  }

  private static double square(double number) {
    return number * number;
  }
}
