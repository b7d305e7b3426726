package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.core.Study;
import org.millwright.model.file.ModelFile;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Catalog;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;

/** What is too large is refused by the name of its limit. */
class LimitsTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "200000,3,200000 rows",
    "1,1001,1000 columns",
    "3100,1000,3000000 cells",
    "1,2000000,1000 columns"
  })
  void aTable(int rows, int columns, String limit) {
    Path study =
        Studies.write(
            scratch,
            GeneratedStudies.cable(1, 1, 0) + ("1,".repeat(columns - 1) + "1\n").repeat(rows));
    assertRefused(study, limit);
  }

  @Test
  void aModelFile() throws IOException {
    String whole =
        Files.readString(
            Studies.projectFile("tests/org.millwright.cli.tests/formats/cable-1.study"));
    assertRefused(
        Files.writeString(
            scratch.resolve("a.study"),
            whole.replaceFirst("<cables ", "<cables/>".repeat(600_010) + "$0")),
        "600000 rows");
  }

  @Test
  void aModelFileThatCouldNotBeOpenedAgainIsNotSaved() throws BadInputException, IOException {
    Study study = new Catalog().kind("cable").orElseThrow().starter();
    study.setName("x".repeat(128 << 20));
    Path file = Files.writeString(scratch.resolve("a.study"), "old");

    assertThatThrownBy(() -> ModelFile.save(study, file)).hasMessageContaining("128 MB");
    assertThat(file).hasContent("old");
  }

  private static void assertRefused(Path study, String limit) {
    Run run = Run.of("check", study.toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("limit of " + limit);
  }
}
