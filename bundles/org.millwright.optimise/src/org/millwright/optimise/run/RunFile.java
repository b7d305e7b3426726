package org.millwright.optimise.run;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.Study;
import org.millwright.model.file.ModelFile;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.uses.Loans;
import org.millwright.optimise.Catalog;
import org.millwright.report.write.StoredReport;

/**
 * One saved run: a zip archive of its header, its result and its inputs. It stands alone and is
 * replaced all at once, so no mishap costs more than one run.
 */
public record RunFile(Path path) {
  private static final String ENDING = ".run";
  private static final String FOLDER_ENDING = ".runs";
  private static final String FORMAT = "1";
  private static final String HEADER = "run.properties";
  private static final String RESULT = "result.json";
  private static final String INPUTS = "inputs.study";
  private static final int MOST_BYTES = 256 << 20;

  /** Returns the folder for the runs of a study in any form. */
  public static Path folderOf(Path study) {
    return study.resolveSibling(
        String.valueOf(study.getFileName()).replaceFirst("\\.study$", "") + FOLDER_ENDING);
  }

  /** Tells whether a path is such a folder. */
  public static boolean isFolder(Path path) {
    return path.toString().endsWith(FOLDER_ENDING);
  }

  /** Returns the runs in a folder, which need not exist. */
  public static List<RunFile> in(Path folder) {
    return Stream.ofNullable(folder.toFile().list())
        .flatMap(Arrays::stream)
        .filter(name -> name.endsWith(ENDING) && !name.startsWith("."))
        .sorted()
        .map(name -> new RunFile(folder.resolve(name)))
        .toList();
  }

  /** Returns the file that a run has in a folder. Its date keeps apart the runs of two people. */
  public static RunFile of(RunHeader header, Path folder) {
    return new RunFile(
        folder.resolve(
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT)
                    .withZone(ZoneOffset.UTC)
                    .format(header.date())
                + "-"
                + header.number()
                + ENDING));
  }

  /** Saves a run, with all that its study takes from other files. */
  public void write(RunHeader header, RunContent content) throws BadInputException {
    Study inputs = EcoreUtil.copy(content.inputs());
    Loans.flatten(inputs);
    write(
        header,
        rowFiles().detach(inputs),
        out ->
            StoredReport.write(
                content.report(),
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))),
        out -> ModelFile.write(inputs, out));
  }

  /** Saves the result and the inputs of a saved run, which may be this one, under a header. */
  public void copy(RunHeader header, RunFile from) throws BadInputException {
    List<byte[]> parts = from.read(HEADER, RESULT, INPUTS);
    Properties named = from.namedRows();
    rowFiles().take(named, from.rowFiles());
    write(header, named, out -> out.write(parts.get(1)), out -> out.write(parts.get(2)));
  }

  /** Reads only the header. */
  public RunHeader header() throws BadInputException {
    Properties all = new Properties();
    try {
      all.load(text(read(HEADER).get(0)));
      if (!all.getProperty("format", "").equals(FORMAT)) {
        throw new BadInputException(
            Place.of(path.toString()),
            "A later release saved this run.",
            "Open it with a later Millwright.");
      }
      return RunHeader.of(all);
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(e);
    }
  }

  /** Reads the run, and scores its answer again. */
  public RunContent content(Catalog catalog) throws BadInputException {
    List<byte[]> parts = read(HEADER, RESULT, INPUTS);
    try {
      Study inputs = ModelFile.load(parts.get(2), path.toString());
      rowFiles().attach(namedRows(), inputs);
      return RunContent.rescored(
          catalog, inputs, StoredReport.read(text(parts.get(1))), header().hasAnswer());
    } catch (IOException | ClassCastException e) {
      throw damaged(e);
    }
  }

  /** Deletes it for good. */
  public void delete() throws BadInputException {
    try {
      Properties named = namedRows();
      Files.deleteIfExists(path);
      rowFiles()
          .release(
              named,
              named.isEmpty()
                  ? List.of()
                  : in(path.resolveSibling("")).stream().map(RunFile::namedRows).toList());
    } catch (IOException e) {
      throw new BadInputException(
          Place.of(path.toString()),
          "It cannot be deleted.",
          "Check its permissions, or close the program that holds it.");
    }
  }

  private RowFiles rowFiles() {
    return new RowFiles(path.resolveSibling(""));
  }

  /** A run that cannot be read names nothing. */
  private Properties namedRows() {
    Properties all = new Properties();
    try {
      all.load(text(read(HEADER).get(0)));
      return RowFiles.namedIn(all);
    } catch (IOException | BadInputException | IllegalArgumentException e) {
      return new Properties();
    }
  }

  private void write(
      RunHeader header, Properties named, UserFiles.Content result, UserFiles.Content inputs)
      throws BadInputException {
    Properties all = header.properties();
    all.setProperty("format", FORMAT);
    all.putAll(named);
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    UserFiles.write(
        path,
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(HEADER));
            all.store(new OutputStreamWriter(zip, StandardCharsets.UTF_8), null);
            zip.putNextEntry(new ZipEntry(RESULT));
            result.writeTo(zip);
            zip.putNextEntry(new ZipEntry(INPUTS));
            inputs.writeTo(zip);
          }
          archive.writeTo(out);
        });
  }

  /** Reads the first entries as a stream, which checks their sums. */
  private List<byte[]> read(String... names) throws BadInputException {
    List<byte[]> parts = new ArrayList<>();
    if (!Files.isRegularFile(path)) {
      throw UserFiles.unreadable(path, new NoSuchFileException(path.toString()));
    }
    try (ZipInputStream zip =
        new ZipInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      for (String name : names) {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null || !entry.getName().equals(name)) {
          throw new IOException("it lacks " + name);
        }
        parts.add(zip.readNBytes(MOST_BYTES));
      }
      return parts;
    } catch (FileSystemException e) {
      throw UserFiles.unreadable(path, e);
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(e);
    }
  }

  private static Reader text(byte[] bytes) {
    return new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8);
  }

  private BadInputException damaged(Exception cause) {
    BadInputException damage =
        new BadInputException(
            Place.of(path.toString()),
            "This saved run is damaged.",
            "Delete it, or put back an earlier copy. The study and its other runs are unharmed.");
    damage.initCause(cause);
    return damage;
  }
}
