package org.millwright.tables.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;

/** An {@code .xlsx} workbook with a sheet for each table. */
public final class WorkbookReader implements Book {
  private static final long MAX_UNPACKED_BYTES = 256L << 20;

  private final Path file;
  private final byte[] content;
  private final List<String> names;

  private WorkbookReader(Path file, byte[] content) throws IOException {
    this.file = file;
    this.content = content;
    try (ReadableWorkbook workbook = workbook()) {
      names = workbook.getSheets().map(sheet -> sheet.getName()).toList();
    }
  }

  /** Opens a workbook, after checking that it unpacks to a size that is safe to read. */
  public static WorkbookReader open(Path file) throws BadInputException {
    byte[] content = UserFiles.read(file);
    try {
      if (unpacksBeyondLimit(content)) {
        throw new BadInputException(
            Place.of(file.toString()),
            "The workbook unpacks to more than the limit of " + (MAX_UNPACKED_BYTES >> 20) + " MB.",
            "Remove the sheets and rows that the study does not need.");
      }
      return new WorkbookReader(file, content);
    } catch (IOException | RuntimeException e) {
      throw damaged(Place.of(file.toString()));
    }
  }

  @Override
  public Place place() {
    return Place.of(file.toString());
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public Place placeOf(String name) {
    return Place.of(file + ", sheet " + name);
  }

  @Override
  public Sheet read(String name) throws BadInputException {
    try (Cursor cursor = walk(name, share -> {})) {
      return Sheet.read(cursor, placeOf(name));
    }
  }

  @Override
  public Cursor walk(String name, DoubleConsumer progress) throws BadInputException {
    try {
      return new WorkbookCursor(workbook(), name, placeOf(name));
    } catch (IOException | RuntimeException e) {
      throw damaged(placeOf(name));
    }
  }

  @Override
  public List<Cursor> halves(String name, DoubleConsumer progress) {
    return List.of();
  }

  private ReadableWorkbook workbook() throws IOException {
    return new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true));
  }

  /** Counts the bytes that come out, since the sizes that an archive declares may be false. */
  private static boolean unpacksBeyondLimit(byte[] content) throws IOException {
    long left = MAX_UNPACKED_BYTES;
    try (ZipFile archive = ZipFile.builder().setByteArray(content).get()) {
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        try (InputStream in = archive.getInputStream(entry)) {
          left -= entry.getSize() > left ? entry.getSize() : countUpTo(in, left + 1);
        }
        if (left < 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static long countUpTo(InputStream in, long most) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long count = 0;
    for (int read = 0; read >= 0 && count < most; read = in.read(buffer)) {
      count += read;
    }
    return count;
  }

  static BadInputException damaged(Place place) {
    return new BadInputException(
        place,
        "This is not a readable .xlsx workbook: it is damaged, has a password, or is in another format.",
        "Open it in a spreadsheet, and save it as .xlsx with no password.");
  }
}
