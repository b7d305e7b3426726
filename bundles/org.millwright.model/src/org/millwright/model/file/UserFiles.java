package org.millwright.model.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;

/** Reads and writes a user's files, and says in plain words why that failed. */
public final class UserFiles {
  /** The size of the largest workbook or CSV file that is read whole. */
  public static final int MAX_BYTES = 64 << 20;

  /** Writes a file's content to a stream, which it leaves open. */
  @FunctionalInterface
  public interface Content {
    /** Writes the whole content. */
    void writeTo(OutputStream out) throws IOException;
  }

  private UserFiles() {}

  /** Reads a whole file of at most {@link #MAX_BYTES}. */
  public static byte[] read(Path file) throws BadInputException {
    return read(file, MAX_BYTES);
  }

  /** Reads a whole file of at most so many bytes. */
  public static byte[] read(Path file, int most) throws BadInputException {
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the length that was read is checked too.
      boolean fits = Files.size(file) <= most;
      byte[] bytes = fits ? in.readNBytes(most + 1) : new byte[0];
      if (!fits || bytes.length > most) {
        throw new BadInputException(
            Place.of(file.toString()),
            "The file is larger than the limit of " + (most >> 20) + " MB.",
            "Remove what the study does not need, or split it.");
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Describes a failure to read a file or a folder. */
  public static BadInputException unreadable(Path path, IOException cause) {
    return new BadInputException(
        Place.of(path.toString()),
        "It cannot be read: " + reason(cause) + ".",
        "Check the path and its permissions.");
  }

  /** Replaces a file all at once, or leaves it as it was. Missing folders are created. */
  public static void write(Path file, Content content) throws BadInputException {
    write(Map.of(file, content));
  }

  /** Writes several files. None is replaced until all of them are on the disk. */
  public static void write(Map<Path, Content> files) throws BadInputException {
    Map<Path, Path> draftByTarget = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        current = file.getKey();
        Path target = target(current);
        Path draft = target.resolveSibling(".millwright-" + UUID.randomUUID() + ".tmp");
        draftByTarget.put(target, draft);
        writeDraft(draft, file.getValue());
        keepPermissions(target, draft);
      }
      for (Map.Entry<Path, Path> entry : draftByTarget.entrySet()) {
        current = entry.getKey();
        Files.move(entry.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new BadInputException(
          Place.of(current.toString()),
          "It cannot be written: " + reason(e) + ".",
          "Choose another path, make room, or close the program that holds the file.");
    } finally {
      draftByTarget.values().forEach(UserFiles::discard);
    }
  }

  /** Follows a link, so that the file behind it is replaced and not the link. */
  private static Path target(Path file) throws IOException {
    if (!Files.exists(file)) {
      Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
      return file;
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is a folder or a device, not a file");
    }
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    return file.toRealPath();
  }

  private static void writeDraft(Path draft, Content content) throws IOException {
    try (FileChannel channel =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
      content.writeTo(out);
      out.flush();
      channel.force(true);
    }
  }

  private static void keepPermissions(Path target, Path draft) throws IOException {
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  private static void discard(Path draft) {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      draft.toFile().deleteOnExit();
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the system gave no reason").toLowerCase(Locale.ROOT);
  }
}
