package org.millwright.cutoff.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.millwright.testkit.GeneratedPit;
import org.millwright.testkit.SolverContract;

class PitContractTest extends SolverContract {
  @Override
  protected String kind() {
    return "cutoff";
  }

  @Override
  protected Path easyStudy(Path scratch) {
    return pit(scratch.resolve("easy"), "shell_step,0.25\n");
  }

  @Override
  protected Path hardStudy(Path scratch) {
    return pit(
        scratch.resolve("hard"),
        "mine_capacity,3000000\nmill_capacity,1000000\ndiscount_percent,10\nhorizon_years,8\n");
  }

  private static Path pit(Path folder, String settings) {
    try {
      return new GeneratedPit(24, 20, 9, 1).write(Files.createDirectories(folder), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
