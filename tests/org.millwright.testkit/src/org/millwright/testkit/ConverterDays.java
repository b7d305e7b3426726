package org.millwright.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * The example's converter shop, whose thirty heats come again every fifteen hours, with their due
 * times shaken.
 */
public final class ConverterDays {
  private ConverterDays() {}

  /** Writes its tables into a new folder. */
  public static Path write(Path parent, int heats, int seed) throws IOException {
    Path example = Studies.projectFile("examples/casting-converter");
    Path folder = Files.createTempDirectory(parent, "study");
    for (String table :
        List.of("grades", "machines", "maintenance", "routes", "times", "transfers")) {
      Files.copy(example.resolve(table + ".csv"), folder.resolve(table + ".csv"));
    }
    Files.writeString(
        folder.resolve("study.csv"),
        Files.readString(example.resolve("study.csv"))
            .replace("horizon_minutes,900", "horizon_minutes," + 30 * heats));
    List<String> day = Files.readAllLines(example.resolve("heats.csv"));
    List<String> rows = new ArrayList<>(day.subList(0, 1));
    Random random = new Random(seed);
    for (int heat = 0; heat < heats; heat++) {
      String[] cells = day.get(1 + heat % 30).split(",");
      rows.add(
          String.join(
              ",",
              "H" + heat,
              cells[1] + heat / 30,
              cells[2],
              cells[3],
              cells[4],
              Integer.toString(
                  Integer.parseInt(cells[5]) + 900 * (heat / 30) + random.nextInt(-20, 21))));
    }
    Files.write(folder.resolve("heats.csv"), rows);
    return folder;
  }
}
