package org.millwright.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The folder in which Equinox keeps what it knows of one set of bundles. It is filled once, by a
 * run of its own, and only read after that. So the product itself may be read-only.
 */
record Configuration(Path launcher, List<DropIn> added) {
  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final String READY = "ready";
  private static final Duration KEPT_UNUSED = Duration.ofDays(30);

  /** Returns a folder that is ready: the product's own, or one in the user's cache. */
  Path prepare(Path cache) throws IOException, InterruptedException {
    Path shipped = launcher.resolveSibling("configuration");
    if (added.isEmpty() && Files.exists(shipped.resolve(READY))) {
      return shipped;
    }
    List<String> bundles = new ArrayList<>(Files.readAllLines(shipped.resolve(BUNDLES)));
    added.stream()
        .filter(
            each ->
                bundles.stream()
                    .noneMatch(line -> line.startsWith(each.id() + "," + each.version() + ",")))
        .map(DropIn::entry)
        .toList()
        .forEach(bundles::add);
    Path folder = writable(cache).resolve(fingerprint(bundles));
    try (FileChannel lock =
        FileChannel.open(
            folder.resolveSibling("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (!Files.exists(folder.resolve(READY))) {
        removeUnused(folder.resolveSibling(""));
        Files.createDirectories(folder.resolve(BUNDLES).resolveSibling(""));
        Files.write(folder.resolve(BUNDLES), bundles);
        Files.write(
            folder.resolve("config.ini"), Files.readAllBytes(shipped.resolve("config.ini")));
        prime(folder);
      }
      Files.writeString(folder.resolve(READY), "");
    }
    return folder;
  }

  /** An account with no home folder still gets to run, if slowly. */
  private static Path writable(Path cache) throws IOException {
    try {
      if (Files.isWritable(Files.createDirectories(cache))) {
        return cache;
      }
    } catch (IOException e) {
      System.err.println("warning: " + cache + " cannot be made, so each start is slow.");
    }
    return Files.createTempDirectory("millwright");
  }

  private String fingerprint(List<String> bundles) {
    List<String> stamps =
        added.stream()
            .map(each -> each.file().toFile())
            .map(file -> file.length() + "@" + file.lastModified())
            .toList();
    return UUID.nameUUIDFromBytes(
            (launcher + "" + Runtime.version() + bundles + stamps).getBytes(StandardCharsets.UTF_8))
        .toString();
  }

  private void prime(Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve("priming.log");
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-D" + Launcher.PRIMING + "=" + folder,
                "-jar",
                launcher.toString(),
                "--version")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (run.waitFor() != 0) {
      throw new IOException("see " + log + ", and remove any plug-in that it names.");
    }
  }

  private static void removeUnused(Path cache) throws IOException {
    FileTime stale = FileTime.from(Instant.now().minus(KEPT_UNUSED));
    try (DirectoryStream<Path> folders =
        Files.newDirectoryStream(
            cache,
            folder ->
                Files.exists(folder.resolve(READY))
                    && Files.getLastModifiedTime(folder.resolve(READY)).compareTo(stale) < 0)) {
      for (Path folder : folders) {
        try (Stream<Path> files = Files.walk(folder)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    }
  }
}
