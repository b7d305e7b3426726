package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problems;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.ValidStudy;
import org.millwright.optimise.run.Fingerprint;
import org.millwright.optimise.run.RunContent;
import org.millwright.optimise.run.RunFile;
import org.millwright.optimise.run.RunHeader;
import org.millwright.report.chart.Solid;
import org.millwright.testkit.GeneratedPit;
import org.millwright.testkit.Studies;

class LargeBlockModelTest {
  @TempDir Path scratch;

  @Test
  void aModelFileAndItsRunsReferToTheBlocksAndHoldNoCopy() throws BadInputException, IOException {
    Path folder = new GeneratedPit(100, 90, 27, 1).write(scratch, "shell_step,1\n");
    Path file = scratch.resolve("pit.study");
    assertThat(Run.of("convert", folder.toString(), file.toString()).status()).isZero();
    assertThat(Files.size(file)).isLessThan(5000);

    Study study = Studies.read(file);
    ValidStudy<?, ?> valid = new Catalog().validate(study, new Problems());
    RunContent solved =
        new RunContent(
            study, valid.objective(), valid.solve(Studies.UNHURRIED, Monitor.NONE).report());
    Path runs = RunFile.folderOf(file);
    List<RunFile> saved = new ArrayList<>();
    for (int number : List.of(1, 2)) {
      RunHeader header =
          new RunHeader(
              number,
              "",
              "",
              Instant.EPOCH,
              "",
              true,
              new RunHeader.Basis("cutoff", "", "", "", ""));
      saved.add(RunFile.of(header, runs));
      saved.get(number - 1).write(header, solved);
    }
    assertThat(runs.toFile().list()).hasSize(3);

    saved.get(0).delete();
    Files.delete(folder.resolve("blocks.csv"));
    RunContent read = saved.get(1).content(new Catalog());
    assertThat(Fingerprint.of(read.inputs())).isEqualTo(Fingerprint.of(study));
    assertThat(read.report().messages()).isEqualTo(solved.report().messages());
    assertThat(read.report().solid().orElseThrow().layers())
        .map(Solid.Layer::label)
        .contains("Shell", "Year");
    saved.get(1).delete();
    assertThat(runs).isEmptyDirectory();
  }

  @Test
  void aReportMovesThroughTheBenchesOfThePitWithNoScript() throws IOException {
    Path page = scratch.resolve("r.html");
    Run.of(
        "solve",
        new GeneratedPit(16, 14, 7, 1).write(scratch, "").toString(),
        "--report",
        page.toString(),
        "--export",
        scratch.resolve("out").toString());
    List<String> benches =
        Files.readAllLines(scratch.resolve("out/pit.csv")).stream()
            .skip(1)
            .map(row -> row.substring(row.lastIndexOf(',') + 1))
            .distinct()
            .toList();
    String html = Files.readString(page);

    assertThat(
            Pattern.compile("<figcaption>Plan at z = (\\d+), by year")
                .matcher(html)
                .results()
                .map(found -> found.group(1)))
        .hasSizeGreaterThan(2)
        .containsExactlyInAnyOrderElementsOf(benches);
    assertThat(html.split(" checked>")).hasSameSizeAs(html.split("<div class=\"slider\">"));
    assertThat(html).doesNotContain("<script");
  }

  @Test
  void scriptsGetEveryBlockExportsItsPlaceTooAndPeopleOnlyTotals() throws IOException {
    String study = new GeneratedPit(16, 14, 7, 1).write(scratch, "").toString();
    Run run =
        Run.of(
            "solve",
            study,
            "--json",
            "--export",
            scratch.resolve("out").toString(),
            "--report",
            scratch.resolve("r.html").toString());
    assertThat(
            run.json()
                .getAsJsonObject("tables")
                .getAsJsonArray("schedule")
                .get(0)
                .getAsJsonObject()
                .keySet())
        .containsExactly("block", "year", "destination", "share", "reclaim_year");
    assertThat(Files.readAllLines(scratch.resolve("out/pit.csv")).get(0))
        .endsWith("block,revenue_factor,x,y,z");
    assertThat(scratch.resolve("r.html"))
        .content()
        .contains("Section at y", "Pit by pit")
        .doesNotContain("Destination");
    assertThat(
            Run.of("check", study, "--solution", scratch.resolve("out").toString(), "--json")
                .json()
                .get("objective"))
        .isEqualTo(run.json().get("objective"));
  }
}
