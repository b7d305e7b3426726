package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.schema.SharedPart;
import org.millwright.model.uses.Loans;
import org.millwright.model.value.Numbers;
import org.millwright.tables.StudyFiles;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;

/**
 * Prints what sharing and the hooks for plug-ins cost. It runs only when it is named; see
 * docs/performance.md.
 */
class PlatformBenchmark {
  private static final int WARM_PAIRS = 15;
  private static final int PROCESS_PAIRS = 5;
  private static final String RELEASE = System.getenv().getOrDefault("RELEASE", "");

  /** Work whose time is wanted, in any unit. */
  @FunctionalInterface
  private interface Timed {
    double time() throws BadInputException, IOException, InterruptedException;
  }

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({"cable,20000", "casting,500", "cutoff,200000", "glaze,600", "planning,200"})
  void loadingWithASharedFile(String kind, int size)
      throws BadInputException, IOException, InterruptedException {
    Path tables = Studies.write(scratch, tables(kind, size));
    for (String form : List.of("", ".study")) {
      Path whole = scratch.resolve("whole" + form);
      Path day = scratch.resolve("day" + form);
      Study study = Studies.read(tables);
      StudyFiles.write(study, whole);
      for (SharedPart part : SharedPart.of(study.eClass())) {
        StudyFiles.writeShared(study, part, scratch.resolve(part.id() + form));
        Loans.handOver(study, part, scratch.resolve(part.id() + form));
      }
      StudyFiles.write(study, day);
      ratio(WARM_PAIRS, () -> loading(day), () -> loading(whole));
      System.out.println(
          "benchmark: "
              + kind
              + " "
              + size
              + (form.isEmpty() ? " in folders" : " in model files")
              + ", shared over whole: "
              + ratio(WARM_PAIRS, () -> loading(day), () -> loading(whole)));
    }
  }

  /** A work limit makes both products take the same steps. */
  @ParameterizedTest
  @CsvSource({
    "cable,300,cable.exact,3000",
    "casting,65,casting.anneal,3000",
    "casting,65,casting.cp,1000",
    "casting,200,casting.aco,200",
    "cutoff,200000,cutoff.policy,100000",
    "glaze,80,glaze.exact,20000",
    "planning,60,planning.price,6000",
    "planning,6,planning.mip,60"
  })
  @EnabledIfEnvironmentVariable(named = "RELEASE", matches = ".+")
  void solvingBesideAnotherBuild(String kind, int size, String solver, int work)
      throws BadInputException, IOException, InterruptedException {
    List<String> solve =
        List.of(
            "solve",
            Studies.write(scratch, tables(kind, size)).toString(),
            "--json",
            "--solver",
            solver,
            "--option",
            "work_limit=" + work);
    String ours = Studies.projectFile("millwright").toString();
    System.out.println(
        "benchmark: "
            + solver
            + ", this build over the other: "
            + ratio(PROCESS_PAIRS, () -> solving(ours, solve), () -> solving(RELEASE, solve)));
  }

  /** Returns the median ratio of two pieces of work that are run in turn. */
  private static String ratio(int pairs, Timed one, Timed other)
      throws BadInputException, IOException, InterruptedException {
    double[] ratios = new double[pairs];
    double last = 0;
    for (int pair = 0; pair < pairs; pair++) {
      last = other.time();
      ratios[pair] = one.time() / last;
    }
    Arrays.sort(ratios);
    return Numbers.fixed(ratios[pairs / 2], 3) + " of " + Numbers.fixed(last, 3) + " s";
  }

  private static double loading(Path study) throws BadInputException {
    long start = System.nanoTime();
    assertThat(Studies.validate(study).objective()).isNotNull();
    return (System.nanoTime() - start) / 1e9;
  }

  private static double solving(String program, List<String> arguments)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of(program), arguments.stream()).toList())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return new Run(0, out, "").json().get("seconds").getAsDouble();
  }

  private static String tables(String kind, int size) {
    return switch (kind) {
      case "cable" -> GeneratedStudies.cable(size, 10, 1);
      case "casting" -> GeneratedStudies.casting(size, 1);
      case "cutoff" -> GeneratedStudies.cutoff(size, 3, 1);
      case "glaze" -> GeneratedStudies.glaze(size, 100, 1) + "[study]\nmax_materials,5\n";
      default -> GeneratedStudies.planning(5, size, 12, 1);
    };
  }
}
