package org.millwright.model.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.millwright.model.core.Study;
import org.millwright.model.core.UsedFile;
import org.millwright.model.internal.CappedStream;
import org.millwright.model.internal.FileHeader;
import org.millwright.model.internal.Holding;
import org.millwright.model.internal.Migrator;
import org.millwright.model.internal.StudyResource;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.uses.UsedFiles;

/** A study as one XMI file: UTF-8, with LF line ends, stable ids and a format version. */
public final class ModelFile {
  /** Room for a packed table of two columns at its limit. */
  private static final int MAX_BYTES = 128 << 20;

  private static final String TOO_LARGE =
      "The study is beyond a model file's limit of "
          + FileHeader.MAX_ROWS
          + " rows or "
          + (MAX_BYTES >> 20)
          + " MB.";
  private static final String USE_CSV = "Write a folder of CSV files instead.";

  private ModelFile() {}

  /**
   * Loads a study, migrating it in memory if an earlier release saved it. A shared model comes in a
   * study that holds nothing else. The files that it uses are not read.
   */
  public static Study load(Path file) throws BadInputException {
    return load(UserFiles.read(file, MAX_BYTES), file.toString());
  }

  /**
   * Loads a study from a file's content.
   *
   * @param source what messages call the file
   */
  public static Study load(byte[] content, String source) throws BadInputException {
    FileHeader header = FileHeader.scan(content, source);
    return StudyResource.parse(Migrator.upgrade(content, header, source), source);
  }

  /** Returns the id that each element of a study has in its file, or would get there. */
  public static Map<EObject, String> ids(Study study) {
    return StudyResource.ids(study);
  }

  /** Writes a study to a stream, for a tool that has its own way of replacing files. */
  public static void write(Study study, OutputStream out) throws IOException {
    try {
      print(study, List.of(), UsedFile::getPath, out);
    } catch (CappedStream.Overflow e) {
      throw new IOException(TOO_LARGE + " " + USE_CSV, e);
    }
  }

  /** Saves a study atomically. It need not be valid. */
  public static void save(Study study, Path file) throws BadInputException {
    save(study, List.of(), file);
  }

  /** Saves a study atomically, under lines of help for those who edit the file by hand. */
  public static void save(Study study, List<String> comment, Path file) throws BadInputException {
    UsedFiles.refuseOverwriting(study, file);
    try {
      UserFiles.write(
          file, out -> print(study, comment, used -> UsedFiles.pathFrom(file, false, used), out));
    } catch (CappedStream.Overflow e) {
      throw new BadInputException(Place.of(file.toString()), TOO_LARGE, USE_CSV);
    }
  }

  /** Refuses what could not be opened again. */
  private static void print(
      Study study, List<String> comment, Function<UsedFile, String> paths, OutputStream out)
      throws IOException {
    if (Holding.of(study.eClass()).stream().mapToLong(home -> home.elements(study).size()).sum()
            + study.getPlacements().size()
        > FileHeader.MAX_ROWS) {
      throw new CappedStream.Overflow();
    }
    StudyResource.print(study, comment, paths, new CappedStream(out, MAX_BYTES));
  }
}
