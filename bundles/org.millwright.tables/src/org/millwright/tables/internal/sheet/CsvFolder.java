package org.millwright.tables.internal.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;

/** A folder with a CSV file for each table. */
public final class CsvFolder implements Book {
  private static final String ENDING = ".csv";

  private final Path folder;
  private final Problems problems;
  private final List<String> fileNames;

  /** Lists the folder, passing over hidden files and the lock files of spreadsheets. */
  public CsvFolder(Path folder, Problems problems) throws BadInputException {
    this.folder = folder;
    this.problems = problems;
    try (Stream<Path> files = Files.list(folder)) {
      fileNames =
          files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(
                  name ->
                      name.toLowerCase(Locale.ROOT).endsWith(ENDING)
                          && !name.startsWith(".")
                          && !name.startsWith("~$"))
              .sorted()
              .toList();
    } catch (IOException e) {
      throw UserFiles.unreadable(folder, e);
    }
  }

  @Override
  public Place place() {
    return Place.of(folder.toString());
  }

  @Override
  public List<String> names() {
    return fileNames.stream()
        .map(name -> name.substring(0, name.length() - ENDING.length()))
        .toList();
  }

  @Override
  public Place placeOf(String name) {
    return Place.of(file(name).toString());
  }

  @Override
  public Sheet read(String name) throws BadInputException {
    return new CsvFile(file(name), problems).read(name);
  }

  @Override
  public Cursor walk(String name, DoubleConsumer progress) throws BadInputException {
    return new CsvFile(file(name), problems).walk(name, progress);
  }

  @Override
  public List<Cursor> halves(String name, DoubleConsumer progress) throws BadInputException {
    return new CsvFile(file(name), problems).halves(name, progress);
  }

  private Path file(String name) {
    int index = names().indexOf(name);
    return folder.resolve(index < 0 ? name + ENDING : fileNames.get(index));
  }
}
