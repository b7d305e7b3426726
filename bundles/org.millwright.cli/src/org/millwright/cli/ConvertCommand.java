package org.millwright.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.SchemaCheck;
import org.millwright.optimise.Catalog;
import org.millwright.tables.StudyFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code convert}. */
@Command(name = "convert", description = "Writes a study in another form.")
final class ConvertCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "FROM",
      description =
          "The study, or another program's file. It need not be complete, but every cell must be readable.")
  Path from;

  @Parameters(
      index = "1",
      paramLabel = "TO",
      description = "FILE.xlsx, FILE.study, or a folder for CSV files.")
  Path to;

  @Option(
      names = "--with",
      paramLabel = "FILE",
      description =
          "For another program's file: a study, or such a file, with what it refers to. For recipes, that is their materials.")
  Optional<Path> base = Optional.empty();

  @Option(
      names = "--pick",
      paramLabel = "NAME",
      description = "For another program's file: the record to work on, such as one recipe.")
  String pick = "";

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadInputException {
    Overwriting.refuseSame(from, to);
    Problems problems = new Problems();
    if (base.isPresent()) {
      Overwriting.refuseSame(base.get(), to);
    }
    Study study =
        base.isEmpty() && pick.isEmpty()
            ? StudyFiles.read(from, new Catalog(), problems)
            : StudyFiles.readForeign(from, base, pick, new Catalog(), problems);
    SchemaCheck.requireColumns(study, problems);
    problems.requireNoErrors();
    console.print(problems.list());
    StudyFiles.write(study, to);
    console.out().println("Wrote " + to);
    return ExitStatus.SUCCESS;
  }
}
