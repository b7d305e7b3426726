package org.millwright.workbench.session;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problem;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.SharedPart;
import org.millwright.model.schema.Slice;
import org.millwright.model.uses.Loan;
import org.millwright.model.uses.Loans;
import org.millwright.model.uses.UsedFiles;
import org.millwright.optimise.Catalog;
import org.millwright.tables.StudyFiles;
import org.millwright.workbench.ui.FileChooser;

/**
 * Keeps an open study in step with the files that it uses. Where one of those is open too, what its
 * editor holds counts, saved or not.
 */
public final class Sharing {
  private static final List<Sharing> OPEN = new ArrayList<>();

  private final Study study;
  private final Catalog catalog;
  private final History history;
  private final Storage storage;
  private final Checker checker;
  private List<String> stamps;
  private Optional<Problem> failure = Optional.empty();
  private List<Loan> changed = List.of();
  private long comparedAt = -1;

  Sharing(Study study, Catalog catalog, History history, Storage storage, Checker checker) {
    this.study = study;
    this.catalog = catalog;
    this.history = history;
    this.storage = storage;
    this.checker = checker;
    // The study has been read from the disk, whatever other editors hold.
    stamps = UsedFiles.sources(study).stream().map(Sharing::stampOnDisk).toList();
    OPEN.add(this);
  }

  /** Takes what the files hold now, if any has changed. One that cannot be read changes nothing. */
  public void follow() {
    List<String> now = stamps();
    if (!now.equals(stamps)) {
      stamps = now;
      boolean wasSaved = history.isSaved();
      try {
        take("Update from shared files", copy -> {});
        if (wasSaved) {
          history.markSaved();
        }
      } catch (BadInputException e) {
        failure = e.problems().stream().filter(Problem::isError).findFirst();
      }
    }
  }

  /** Returns why the last change to a file could not be taken, if it could not. */
  public Optional<Problem> failure() {
    return failure.filter(any -> !UsedFiles.of(study).isEmpty());
  }

  /** Returns the loans of the tables that have been edited here, and so are no longer shared. */
  public List<Loan> changedTables() {
    if (comparedAt != history.clock()) {
      comparedAt = history.clock();
      changed = Loans.changedTables(study);
    }
    return changed;
  }

  /** Uses a file before all others, and in place of any that is gone. */
  public void use(Path file) throws BadInputException {
    take(
        "Use " + file.getFileName(),
        copy -> {
          UsedFiles.make(copy)
              .getFiles()
              .removeIf(
                  used -> used.getLocation() == null || !Files.exists(Path.of(used.getLocation())));
          UsedFiles.add(copy, file);
        });
  }

  /** Moves one shared model into a new file, which the study then uses. */
  public void extract(SharedPart part, Path file) throws BadInputException {
    StudyFiles.writeShared(study, part, file);
    history.arrange("Extract the " + part.noun(), () -> Loans.handOver(study, part, file));
    stamps = stamps();
  }

  /** Makes all that the study has from other files its own. */
  public void flatten() {
    history.arrange("Stop using shared files", () -> Loans.flatten(study));
    stamps = stamps();
  }

  void close() {
    OPEN.remove(this);
  }

  private void take(String label, Consumer<Study> change) throws BadInputException {
    Study copy = history.snapshot().study();
    change.accept(copy);
    Problems problems = new Problems();
    Path own =
        storage
            .file()
            .map(DiskFile::path)
            .orElse(
                Path.of(FileChooser.fileName(storage.title()) + " (not saved)").toAbsolutePath());
    StudyFiles.readUsed(
        copy,
        own,
        path -> unsaved(path).map(other -> other.history.snapshot().study()),
        catalog,
        problems);
    problems.requireNoErrors();
    failure = Optional.empty();
    checker.forgetLostFiles();
    if (!holdsTheSame(copy)) {
      history.replace(label, copy);
    }
    stamps = stamps();
    checker.schedule();
  }

  /** A file that was only saved again, or laid out anew, leaves the results up to date. */
  private boolean holdsTheSame(Study other) {
    return UsedFiles.sources(other).equals(UsedFiles.sources(study))
        && Slice.of(study.eClass()).stream()
            .allMatch(
                slice ->
                    slice.content(other).equals(slice.content(study))
                        && Loans.find(other, slice.name()).equals(Loans.find(study, slice.name())));
  }

  private List<String> stamps() {
    return UsedFiles.sources(study).stream()
        .map(
            path ->
                unsaved(path)
                    .map(other -> "edit " + other.history.clock())
                    .orElseGet(() -> stampOnDisk(path)))
        .toList();
  }

  private static Optional<Sharing> unsaved(Path path) {
    return OPEN.stream()
        .filter(
            other ->
                !other.history.isSaved()
                    && other.storage.file().filter(file -> file.isAt(path)).isPresent())
        .findFirst();
  }

  private static String stampOnDisk(Path path) {
    return Stream.concat(
            Stream.of(path),
            Stream.ofNullable(path.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .sorted())
        .map(file -> DiskFile.now(file).toString())
        .collect(Collectors.joining());
  }
}
