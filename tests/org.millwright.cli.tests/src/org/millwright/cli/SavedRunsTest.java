package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Cells;
import org.millwright.model.value.Value;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.ValidStudy;
import org.millwright.optimise.run.Fingerprint;
import org.millwright.optimise.run.RunContent;
import org.millwright.optimise.run.RunFile;
import org.millwright.optimise.run.RunHeader;
import org.millwright.report.Report;
import org.millwright.report.Table;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

class SavedRunsTest {
  private static final RunHeader HEADER =
      new RunHeader(
          3,
          "Monday = «best»",
          "two\nlines",
          Instant.parse("2026-03-02T08:00:00Z"),
          "Exact",
          true,
          new RunHeader.Basis("cable", "shop.xlsx", "", "a", "a"));

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cable-sabzevar",
        "casting-converter",
        "cutoff-open-pit",
        "glaze-porcelain",
        "planning-tiles"
      })
  void aRunOpensAsItWasSaved(String example) throws BadInputException {
    RunContent solved = solve(example);
    RunFile file = RunFile.of(HEADER, scratch);
    file.write(HEADER, solved);
    RunContent read = file.content(new Catalog());

    assertThat(RunFile.in(scratch)).containsExactly(file);
    assertThat(file.header()).isEqualTo(HEADER);
    assertThat(Studies.cells(read.inputs())).isEqualTo(Studies.cells(solved.inputs()));
    assertThat(Fingerprint.of(read.inputs())).isEqualTo(Fingerprint.of(solved.inputs()));
    assertThat(read.report().verdict()).isEqualTo(solved.report().verdict());
    assertThat(read.report().messages()).isEqualTo(solved.report().messages());
    assertThat(read.report().tables())
        .map(Table::rows)
        .isEqualTo(solved.report().tables().stream().map(Table::rows).toList());
  }

  @Test
  void anAnswerThatNoLongerScoresAsItDidSaysSo() throws BadInputException {
    RunContent solved = solve("cable-sabzevar");
    Cells.rows(solved.inputs(), "cables").get(0).set("length_m", Value.of(0.5));
    RunFile file = RunFile.of(HEADER, scratch);
    file.write(HEADER, solved);
    Report read = file.content(new Catalog()).report();

    assertThat(read.messages().get(0)).contains("does not score as it did");
    assertThat(new Reading(read).figure("objective"))
        .isNotEqualTo(new Reading(solved.report()).figure("objective"));
  }

  @Test
  void aDamagedRunIsWholeOrRefusedByName() throws BadInputException, IOException {
    RunContent solved = solve("cable-sabzevar");
    RunFile file = RunFile.of(HEADER, scratch);
    file.write(HEADER, solved);
    byte[] whole = Files.readAllBytes(file.path());
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] damaged =
          Arrays.copyOf(whole, trial % 2 == 0 ? random.nextInt(whole.length) : whole.length);
      if (trial % 2 == 1) {
        damaged[random.nextInt(whole.length)] ^= (byte) (1 + random.nextInt(255));
      }
      Files.write(file.path(), damaged);
      try {
        assertThat(Studies.cells(file.content(new Catalog()).inputs()))
            .isEqualTo(Studies.cells(solved.inputs()));
        assertThat(file.header()).isEqualTo(HEADER);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).contains(file.path().toString(), "damaged");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(150);
  }

  @Test
  void aRunOfFormat1Opens() throws BadInputException {
    RunFile file =
        new RunFile(Studies.projectFile("tests/org.millwright.cli.tests/formats/cable-1.run"));
    Report report = file.content(new Catalog()).report();

    assertThat(file.header()).isEqualTo(HEADER);
    assertThat(report.verdict().lead().decision())
        .isEqualTo("Wind 30.600, 30.960, 33.498 and 34.923 m.");
    assertThat(new Reading(report).figure("objective")).isCloseTo(0.0092921, within(1e-7));
  }

  private static RunContent solve(String example) throws BadInputException {
    Study study = Studies.read(Path.of(Run.example(example)));
    ValidStudy<?, ?> valid = new Catalog().validate(study, new Problems());
    return new RunContent(
        study,
        valid.objective(),
        valid
            .solve(
                Studies.UNHURRIED.withOption(
                    "work_limit", example.startsWith("casting") ? 300 : 20_000),
                Monitor.NONE)
            .report());
  }
}
