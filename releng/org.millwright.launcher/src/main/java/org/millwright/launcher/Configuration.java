package org.millwright.launcher;

import java.io.File;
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
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The folder in which Equinox keeps what it knows of one set of bundles. It is filled once, by a
 * run of its own, and only read after that. So the product itself may be read-only.
 */
record Configuration(Path launcher, List<DropIn> added) {
  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final String PLUGINS = "plugins";
  private static final String READY = "ready";
  private static final Duration KEPT_UNUSED = Duration.ofDays(30);

  /** Returns a folder that is ready: the product's own, or one in the user's cache. */
  Path prepare(Path cache) throws IOException, InterruptedException {
    Path shipped = launcher.resolveSibling("configuration");
    if (added.isEmpty() && isPlain(shipped) && Files.exists(shipped.resolve(READY))) {
      return shipped;
    }
    List<String> bundles = new ArrayList<>(Files.readAllLines(shipped.resolve(BUNDLES)));
    List<DropIn> missing =
        added.stream()
            .filter(
                each ->
                    bundles.stream()
                        .noneMatch(line -> line.startsWith(each.id() + "," + each.version() + ",")))
            .toList();
    Path folder = writable(cache).resolve(fingerprint(bundles));
    try (FileChannel lock =
        FileChannel.open(
            folder.resolveSibling("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (!Files.exists(folder.resolve(READY))) {
        removeUnused(folder.resolveSibling(""));
        Files.createDirectories(folder.resolve(BUNDLES).resolveSibling(""));
        if (!isPlain(shipped)) {
          copy(launcher.resolveSibling(PLUGINS), folder.resolve(PLUGINS));
        }
        for (DropIn each : missing) {
          Path file =
              isPlain(each.file())
                  ? each.file()
                  : copy(each.file(), folder.resolve(each.name() + ".jar"));
          bundles.add(new DropIn(each.id(), each.version(), file).entry());
        }
        Files.write(folder.resolve(BUNDLES), bundles);
        Files.write(
            folder.resolve("config.ini"), Files.readAllBytes(shipped.resolve("config.ini")));
        prime(folder);
      }
      Files.writeString(folder.resolve(READY), "");
    }
    return folder;
  }

  /** Returns the bundles that go with a folder that is ready. */
  Path plugins(Path folder) {
    return isPlain(launcher) ? launcher.resolveSibling(PLUGINS) : folder.resolve(PLUGINS);
  }

  /** Equinox puts paths into URLs without escaping them, so it is given copies of any others. */
  private static boolean isPlain(Path path) {
    return path.toString().chars().noneMatch(letter -> "#%?".indexOf(letter) >= 0);
  }

  private static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.resolveSibling(""));
        Files.write(copy, Files.readAllBytes(file));
      }
    }
    return to;
  }

  /** An account with no home folder that will do still gets to run, if slowly. */
  private static Path writable(Path cache) throws IOException {
    try {
      if (!isPlain(cache)) {
        System.err.println(
            "warning: "
                + cache
                + " has a #, % or ? in it, so each start is slow. Give another home folder with MILLWRIGHT_JAVA_OPTIONS=-Duser.home=FOLDER.");
      } else if (Files.isWritable(Files.createDirectories(cache))) {
        return cache;
      }
    } catch (IOException e) {
      System.err.println("warning: " + cache + " cannot be made, so each start is slow.");
    }
    Path scratch = Files.createTempDirectory("millwright");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(scratch.toFile())));
    return scratch;
  }

  private String fingerprint(List<String> bundles) {
    List<String> stamps =
        added.stream()
            .map(each -> each.file().toFile())
            .map(file -> file + "@" + file.length() + "@" + file.lastModified())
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
        remove(folder.toFile());
      }
    }
  }

  /** What is in use, and so cannot be removed on Windows, does no harm. */
  private static boolean remove(File file) {
    Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(Configuration::remove);
    return file.delete();
  }
}
