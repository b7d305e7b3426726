package org.millwright.testkit;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.millwright.model.core.Element;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problem;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Request;
import org.millwright.optimise.Result;
import org.millwright.optimise.Score;
import org.millwright.optimise.ValidStudy;
import org.millwright.tables.StudyFiles;

/** Reads, validates and solves studies in tests, through the same path as the command line. */
public final class Studies {
  /** A time limit that no test reaches, so that no result depends on the machine's speed. */
  public static final Request UNHURRIED = Request.within(Duration.ofMinutes(10));

  private Studies() {}

  /** Returns a file of the project, from the system property that the build sets. */
  public static Path projectFile(String path) {
    return Path.of(System.getProperty("millwright.root")).resolve(path);
  }

  /**
   * Writes tables as CSV files in a new folder. Each table starts with its name in square brackets
   * on a line of its own, and a table that is named again gains further rows.
   */
  public static Path write(Path parent, String tables) {
    try {
      Path folder = Files.createTempDirectory(parent, "study");
      for (String part : tables.split("(?m)^(?=\\[\\w+]$)")) {
        int end = part.indexOf(']');
        Files.writeString(
            folder.resolve(part.substring(1, end) + ".csv"),
            part.substring(end + 2),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a study in any form, with settings changed by {@code name=value}. */
  public static Study read(Path path, String... settings) throws BadInputException {
    Problems problems = new Problems();
    Study study = read(path, problems, settings);
    problems.requireNoErrors();
    return study;
  }

  /** Reads and validates a study, with settings changed by {@code name=value}. */
  public static ValidStudy<?, ?> validate(Path path, String... settings) throws BadInputException {
    Problems problems = new Problems();
    return new Catalog().validate(read(path, problems, settings), problems);
  }

  /** Solves a study with its default solver, and explores the answer. */
  public static Result solve(Path path, String... settings) throws BadInputException {
    return validate(path, settings).solve(UNHURRIED, Monitor.NONE);
  }

  /** Solves a study with its default solver, for the answer alone. */
  public static Result answer(Path path, String... settings) throws BadInputException {
    return validate(path, settings).solve(UNHURRIED.withoutExploring(), Monitor.NONE);
  }

  /** Scores a person's answer. */
  public static Score score(ValidStudy<?, ?> study, Path solution) throws BadInputException {
    Problems problems = new Problems();
    return study.score(
        StudyFiles.readSolution(solution, study.solutionSchema(), problems), problems);
  }

  /** Returns every error and warning of a study as a user reads it, less the folder's name. */
  public static List<String> problems(Path path, String... settings) {
    Problems problems = new Problems();
    List<Problem> found;
    try {
      new Catalog().validate(read(path, problems, settings), problems);
      found = problems.list();
    } catch (BadInputException e) {
      found = e.problems();
    }
    return found.stream()
        .map(
            problem ->
                (problem.isError() ? "error: " : "warning: ")
                    + problem.toString().replace(path + File.separator, ""))
        .toList();
  }

  private static Study read(Path path, Problems problems, String... settings)
      throws BadInputException {
    Study study = StudyFiles.read(path, new Catalog(), problems);
    for (String setting : settings) {
      String[] sides = setting.split("=", 2);
      StudyFiles.set(study, sides[0], sides[1], problems);
    }
    return study;
  }

  /** Returns every setting and cell of a study, a line for each row, for comparing. */
  public static List<String> cells(Study study) {
    StudySchema schema = StudySchema.of(study.eClass());
    List<String> lines = new ArrayList<>(List.of(cells(study, schema.settings())));
    for (TableSchema table : schema.tables()) {
      List<Column> columns = table.columns(study);
      table.rows(study).forEach(row -> lines.add(table.name() + cells(row, columns)));
    }
    schema
        .packedTables()
        .forEach(table -> table.rows(study).forEach(row -> lines.add(table.name() + row)));
    return lines;
  }

  private static String cells(Element row, List<Column> columns) {
    return Stream.concat(
            columns.stream()
                .filter(column -> !column.get(row).isEmpty())
                .map(column -> column.name() + "=" + column.get(row)),
            row.getExtras().stream().map(extra -> extra.getName() + "=" + extra.getText()))
        .toList()
        .toString();
  }
}
