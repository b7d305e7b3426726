package org.millwright.cli;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.Result;
import org.millwright.optimise.ValidStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code solve}. */
@Command(
    name = "solve",
    description = "Solves a study and prints the answer.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class SolveCommand implements Callable<Integer> {
  private final Invocation invocation;
  @Mixin final StudyOptions input = new StudyOptions();
  @Mixin final SolverOptions solving = new SolverOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  SolveCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws BadInputException {
    output.check(List.of(input.path));
    StudyOptions.Checked<ValidStudy<?, ?>> study =
        input.validate(invocation, output, Catalog::validate);
    Result result;
    try (ProgressLine progress = new ProgressLine(invocation)) {
      result =
          study
              .valid()
              .solve(
                  solving.request(Duration.between(invocation.started(), Instant.now())), progress);
    }
    output.deliver(
        result.report(),
        Optional.of(study.model()).filter(any -> result.objective().isPresent()),
        invocation.console());
    return ExitStatus.of(result.status());
  }
}
