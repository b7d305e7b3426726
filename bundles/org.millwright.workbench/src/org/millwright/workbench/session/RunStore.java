package org.millwright.workbench.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problem;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.PlugInFault;
import org.millwright.optimise.run.RunContent;
import org.millwright.optimise.run.RunFile;
import org.millwright.optimise.run.RunHeader;
import org.millwright.workbench.ui.Ui;

/**
 * Keeps the runs of a study in the folder beside it. All work on the disk is done in the
 * background, in the order in which it was asked for, and is reported on the UI thread.
 */
final class RunStore {
  /** Work on the disk. */
  @FunctionalInterface
  private interface Task {
    void run() throws BadInputException;
  }

  private final Catalog catalog;
  private final Consumer<Problem> failed;
  private final Queue<Task> tasks = new ConcurrentLinkedQueue<>();
  private final Map<Run, RunFile> files = new ConcurrentHashMap<>();
  private final Job job = Ui.job(Nls.keepingRuns, this::work);
  private Optional<Path> folder = Optional.empty();
  private volatile boolean isClosed;

  RunStore(Catalog catalog, Consumer<Problem> failed) {
    this.catalog = catalog;
    this.failed = failed;
  }

  Optional<Path> folder() {
    return folder;
  }

  boolean holds(Run run) {
    return files.containsKey(run);
  }

  /** Saves some runs in another folder, and hands over those of a kind that it has already. */
  void moveTo(Path other, List<Run> runs, String kind, Consumer<List<Run>> found) {
    folder = Optional.of(other);
    runs.forEach(this::save);
    ask(
        () -> {
          List<Run> older = new ArrayList<>();
          for (RunFile file : RunFile.in(other)) {
            attempt(
                () -> {
                  RunHeader header = file.header();
                  if (!files.containsValue(file) && header.basis().kind().equals(kind)) {
                    older.add(new Run(header, Optional.empty(), Optional.empty()));
                    files.put(older.get(older.size() - 1), file);
                  }
                });
          }
          tell(() -> found.accept(older));
        });
  }

  /** Saves a run with the header that it has now. */
  void save(Run run) {
    RunHeader header = run.header();
    Optional<RunContent> content = run.contentAtHand();
    folder.ifPresent(
        into ->
            ask(
                () -> {
                  Optional<RunFile> saved = Optional.ofNullable(files.get(run));
                  RunFile file =
                      saved
                          .filter(old -> old.path().startsWith(into))
                          .orElseGet(() -> RunFile.of(header, into));
                  // A copy keeps the result as it was saved, whatever scoring it again has made of
                  // it.
                  if (saved.isPresent()) {
                    file.copy(header, saved.get());
                  } else {
                    file.write(header, content.orElseThrow());
                  }
                  files.put(run, file);
                }));
  }

  /** Reads and scores the runs that have no content, and then goes on. */
  void load(List<Run> runs, Runnable then) {
    List<Run> lacking = runs.stream().filter(run -> run.contentAtHand().isEmpty()).toList();
    if (lacking.isEmpty()) {
      then.run();
      return;
    }
    ask(
        () -> {
          Map<Run, RunContent> read = new HashMap<>();
          for (Run run : lacking) {
            attempt(
                () -> {
                  if (!isClosed && holds(run)) {
                    read.put(run, files.get(run).content(catalog));
                  }
                });
          }
          tell(
              () -> {
                read.forEach((run, content) -> run.hold(Optional.of(content)));
                then.run();
              });
        });
  }

  void delete(Run run) {
    ask(
        () -> {
          RunFile file = files.remove(run);
          if (file != null) {
            file.delete();
          }
        });
  }

  /** Finishes all writing, as the program may be about to end. */
  void close() {
    isClosed = true;
    work();
  }

  private void ask(Task task) {
    tasks.add(task);
    job.schedule();
  }

  private synchronized void work() {
    for (Task task = tasks.poll(); task != null; task = tasks.poll()) {
      attempt(task);
    }
  }

  private void attempt(Task task) {
    try {
      task.run();
    } catch (BadInputException e) {
      e.problems().stream()
          .filter(Problem::isError)
          .findFirst()
          .ifPresent(problem -> tell(() -> failed.accept(problem)));
    } catch (PlugInFault e) {
      tell(
          () ->
              failed.accept(
                  new Problem(
                      Problem.Severity.ERROR,
                      Place.of(Nls.savedRun),
                      e.getMessage(),
                      Nls.updateOrRemovePlug)));
    }
  }

  private void tell(Runnable news) {
    Ui.later(
        () -> {
          if (!isClosed) {
            news.run();
          }
        });
  }
}
