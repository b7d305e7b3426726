package org.millwright.workbench.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.millwright.model.uses.UsedFiles;
import org.millwright.workbench.ui.Signal;

/**
 * The folders and files that the user works in, which are remembered from one start to the next.
 */
public final class Folders {
  /** Fires when a folder is added or removed, or a study is opened or saved. */
  public static final Signal CHANGED = new Signal();

  private static final String ADDED = "folders";
  private static final String RECENT = "recent";
  private static final String OPEN = "open";
  private static final int MOST_RECENT = 6;

  private Folders() {}

  /** Returns the folder for new studies, which need not exist yet. */
  public static Path home() {
    return Path.of(System.getProperty("user.home"), "Millwright");
  }

  /** Returns the folder of the examples. */
  public static Path examples() {
    return Optional.ofNullable(System.getProperty("millwright.examples"))
        .map(Path::of)
        .orElseGet(() -> Path.of(Platform.getInstallLocation().getURL().getPath(), "examples"));
  }

  /** Returns the folder that a file dialog starts in. */
  public static Path usual() {
    Optional<Path> last = recent().stream().findFirst().map(file -> file.resolveSibling(""));
    return last.orElseGet(
        () ->
            Files.isDirectory(home()) || home().toFile().mkdirs()
                ? home()
                : home().resolveSibling(""));
  }

  /** Returns the folders that the user has added to the Studies view. */
  public static List<Path> added() {
    return read(ADDED).toList();
  }

  /** Adds a folder to the Studies view. */
  public static void add(Path folder) {
    write(ADDED, Stream.concat(read(ADDED), Stream.of(folder)));
  }

  /** Takes a folder off the Studies view, and leaves it on the disk. */
  public static void remove(Path folder) {
    write(ADDED, read(ADDED).filter(other -> !other.equals(folder)));
  }

  /** Returns the studies that were last opened or saved and are still there, the latest first. */
  public static List<Path> recent() {
    return read(RECENT).filter(Files::exists).toList();
  }

  /** Notes that a study was opened or saved. */
  public static void used(Path study) {
    write(RECENT, Stream.concat(Stream.of(study), read(RECENT)).distinct().limit(MOST_RECENT));
  }

  /** Tells whether a study is one of the examples, beside which nothing is saved. */
  public static boolean isExample(Path study) {
    return UsedFiles.real(study).startsWith(UsedFiles.real(examples()));
  }

  /** Returns the studies that were last noted as open. */
  public static List<Path> leftOpen() {
    return read(OPEN).toList();
  }

  /** Notes which studies are open. */
  public static void leftOpen(Stream<Path> studies) {
    write(OPEN, studies);
  }

  private static Stream<Path> read(String key) {
    return preferences().get(key, "").lines().map(Path::of);
  }

  private static void write(String key, Stream<Path> paths) {
    preferences().put(key, paths.distinct().map(Path::toString).collect(Collectors.joining("\n")));
    try {
      preferences().flush();
    } catch (org.osgi.service.prefs.BackingStoreException e) {
      ILog.get().warn("The list of " + key + " could not be saved.", e);
    }
    CHANGED.fire();
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.millwright.workbench");
  }
}
