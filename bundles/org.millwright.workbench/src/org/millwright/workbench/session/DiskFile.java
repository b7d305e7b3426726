package org.millwright.workbench.session;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A model file as it was when it was last read or written.
 *
 * @param path where it is
 * @param stamp its time and size, or empty if it was not there
 */
public record DiskFile(Path path, String stamp) {
  /** Returns a file as it is now. */
  public static DiskFile now(Path path) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return new DiskFile(path, attributes.lastModifiedTime() + " " + attributes.size());
    } catch (IOException e) {
      return new DiskFile(path, "");
    }
  }

  /** Returns the stamps of a file, or of a folder and of all that is in it. */
  static String stamps(Path path) {
    return Stream.concat(
            Stream.of(path),
            Stream.ofNullable(path.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .sorted())
        .map(file -> now(file).toString())
        .collect(Collectors.joining());
  }

  /** Tells whether something else has written or removed it. */
  public boolean hasChanged() {
    return !equals(now(path));
  }

  /** Tells whether a path leads to it, by whatever links. */
  public boolean isAt(Path other) {
    try {
      return Files.isSameFile(path, other);
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns its name without the folders. */
  public String name() {
    return String.valueOf(path.getFileName());
  }
}
