package org.millwright.cutoff.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problem;
import org.millwright.model.problem.Problems;
import org.millwright.optimise.Catalog;
import org.millwright.tables.StudyFiles;
import org.millwright.testkit.GeneratedStudies;
import org.millwright.testkit.Studies;

/** A file that is long enough to be read in two halves at once. */
class LongBlockFileTest {
  private static final int HALF = 50_000;
  private static final String REMARK = "x".repeat(90);

  @TempDir Path scratch;

  static List<Arguments> middlesAndEnds() {
    return List.of(
        Arguments.of("", ""),
        Arguments.of("", "Total,1\n"),
        Arguments.of("\"" + "7,1,a line of a remark\n".repeat(10_000) + "\"", ""));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("middlesAndEnds")
  void eachBlockIsReadOnceAndInOrder(String middleRemark, String end)
      throws BadInputException, IOException {
    CutoffStudy study = (CutoffStudy) Studies.read(study(middleRemark, end));

    assertThat(
            study.getBlocks().stream()
                .flatMapToDouble(
                    run -> IntStream.range(0, run.size()).mapToDouble(run.column("tonnes")))
                .toArray())
        .isEqualTo(IntStream.rangeClosed(1, 2 * HALF).asDoubleStream().toArray());
  }

  @Test
  void aFaultInTheSecondHalfIsGivenItsTrueRow() throws BadInputException, IOException {
    Problems problems = new Problems();
    StudyFiles.read(study("", "5,rich\n"), new Catalog(), problems);

    assertThat(problems.list())
        .filteredOn(Problem::isError)
        .extracting(problem -> problem.place().row())
        .containsExactly(2 * HALF + 2);
  }

  private Path study(String middleRemark, String end) throws IOException {
    Path folder = Studies.write(scratch, GeneratedStudies.cutoff(1, 1, 1));
    Files.writeString(
        folder.resolve("blocks.csv"),
        IntStream.rangeClosed(1, 2 * HALF)
            .mapToObj(block -> block + ",0.5," + (block == HALF ? middleRemark : REMARK) + "\r\n")
            .collect(Collectors.joining("", "tonnes,grade,remark\n", end)));
    return folder;
  }
}
