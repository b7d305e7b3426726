package org.millwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problems;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.ValidStudy;
import org.millwright.tables.StudyFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study that a command works on. */
final class StudyOptions {
  @Parameters(
      index = "0",
      paramLabel = "STUDY",
      description = "A folder of CSV files, an .xlsx workbook or a model file.")
  Path path;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Changes a setting for this run. An empty value clears it.")
  List<String> settings = new ArrayList<>();

  Study read(Catalog catalog, Problems problems, DoubleConsumer progress) throws BadInputException {
    Study study = StudyFiles.read(path, catalog, problems, progress);
    for (String text : settings) {
      Assignment setting = Assignment.parse(text, "--set");
      StudyFiles.set(study, setting.name(), setting.value(), problems);
    }
    return study;
  }

  /** A study that has no errors, with its snapshot. */
  record Checked(Study model, ValidStudy<?, ?> valid) {}

  /** Reads and validates the study, and prints its warnings. */
  Checked validate(Invocation invocation) throws BadInputException {
    Catalog catalog = new Catalog();
    Problems problems = new Problems();
    Checked checked;
    try (ProgressLine progress = new ProgressLine(invocation)) {
      Study study = read(catalog, problems, progress::reading);
      checked = new Checked(study, catalog.validate(study, problems));
    }
    invocation.console().print(problems.list());
    return checked;
  }
}
