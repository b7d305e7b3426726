package org.millwright.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.KindDescriptor;
import org.millwright.optimise.SolverDescriptor;

/**
 * Puts every registered solver of one kind, in the form that the easy study has, through the {@link
 * SolverChecks}.
 */
public abstract class SolverContract {
  /** Returns the id of the kind. */
  protected abstract String kind();

  /** Returns a study that every solver finishes at once. */
  protected abstract Path easyStudy(Path scratch);

  /** Returns a study that every solver finds an answer to, and that none can prove in minutes. */
  protected abstract Path hardStudy(Path scratch);

  /** Returns the checks, for each solver. */
  @TestFactory
  public Stream<DynamicContainer> everySolverKeepsTheContract(@TempDir Path scratch) {
    Path easy = easyStudy(scratch);
    List<SolverDescriptor> solvers =
        new Catalog().solvers(kind()).stream().filter(formOf(easy)::isSolvedBy).toList();
    assertThat(solvers).isNotEmpty();
    Path hard = hardStudy(scratch);
    return solvers.stream()
        .map(
            solver ->
                checks(solver.id(), easy, hard, scratch.resolve(solver.id().replace('.', '-'))));
  }

  private KindDescriptor formOf(Path study) {
    try {
      return new Catalog().kind(kind()).orElseThrow().formOf(Studies.read(study));
    } catch (BadInputException e) {
      throw new AssertionError("The easy study cannot be read", e);
    }
  }

  private static DynamicContainer checks(String solver, Path easy, Path hard, Path export) {
    SolverChecks checks = new SolverChecks(Studies.UNHURRIED.withSolver(solver));
    return DynamicContainer.dynamicContainer(
        solver,
        List.of(
            dynamicTest("gives a checked answer", () -> checks.givesCheckedAnswer(easy, export)),
            dynamicTest("keeps the time limit", () -> checks.keepsTimeLimit(hard)),
            dynamicTest("stops when cancelled", () -> checks.stopsWhenCancelled(hard)),
            dynamicTest("repeats for a seed and a work limit", () -> checks.repeats(hard)),
            dynamicTest("leaves its input unchanged", () -> checks.leavesInputUnchanged(easy))));
  }
}
