package org.millwright.model.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces some files together. All are drafted beside their targets first. Windows refuses to
 * replace a file that Excel has open, so what has been replaced by then is put back.
 */
final class Replacement implements AutoCloseable {
  private static final Pattern DRAFT =
      Pattern.compile("\\.millwright-(\\d{1,18})-[-0-9a-f]+\\.tmp");

  private record Change(Path target, Path draft, Path backup) {}

  private final Map<Path, Change> changes = new HashMap<>();
  private final Deque<Change> made = new ArrayDeque<>();

  void draft(Path file, UserFiles.Content content) throws IOException {
    Path target = target(file);
    if (changes.isEmpty()) {
      removeAbandoned(target.toAbsolutePath().resolveSibling("."));
    }
    Change change = new Change(target, scratch(target), scratch(target));
    changes.put(file, change);
    try (FileChannel channel =
            FileChannel.open(
                change.draft(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
      content.writeTo(out);
      out.flush();
      channel.force(true);
    }
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(change.draft(), Files.getPosixFilePermissions(target));
    }
  }

  void replace(Path file) throws IOException {
    Change change = changes.get(file);
    boolean isLast = made.size() == changes.size() - 1;
    if (!isLast && Files.exists(change.target())) {
      backUp(change);
    }
    Files.move(change.draft(), change.target(), StandardCopyOption.ATOMIC_MOVE);
    made.push(change);
  }

  void keep() {
    made.clear();
  }

  /** Undoes what has not been kept. */
  @Override
  public void close() throws IOException {
    changes.values().forEach(change -> discard(change.draft()));
    for (Change change : made) {
      if (Files.exists(change.backup())) {
        Files.move(change.backup(), change.target(), StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.delete(change.target());
      }
    }
    changes.values().forEach(change -> discard(change.backup()));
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
    // A file that another program has locked fails here, before anything has changed.
    FileChannel.open(file, StandardOpenOption.WRITE).close();
    return file.toRealPath();
  }

  private static Path scratch(Path target) {
    Path scratch =
        target.resolveSibling(
            ".millwright-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
    try {
      scratch.toFile().deleteOnExit();
    } catch (IllegalStateException e) {
      // The process is ending already, and an interrupted run is saving its answer.
      return scratch;
    }
    return scratch;
  }

  private static void backUp(Change change) throws IOException {
    try {
      Files.createLink(change.backup(), change.target());
    } catch (IOException | UnsupportedOperationException e) {
      Files.copy(change.target(), change.backup(), StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  /** Removes what a killed process had no chance to. */
  private static void removeAbandoned(Path folder) {
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      Matcher draft = DRAFT.matcher(name);
      if (draft.matches() && ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty()) {
        discard(folder.resolve(name));
      }
    }
  }

  private static void discard(Path scratch) {
    try {
      Files.deleteIfExists(scratch);
    } catch (IOException e) {
      scratch.toFile().deleteOnExit();
    }
  }
}
