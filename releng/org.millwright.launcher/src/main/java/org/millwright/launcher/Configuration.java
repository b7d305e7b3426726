package org.millwright.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The folder in which Equinox keeps what it knows of one set of bundles. It is filled once, by a
 * run of its own, and only read after that. So the product itself may be read-only.
 */
record Configuration(Path launcher, List<DropIn> added) {
  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final String PLUGINS = "plugins";
  private static final String READY = Cache.READY;

  /**
   * What {@code solvers} printed in Equinox, if the plug-ins look as if they could do without it.
   */
  private static final String SOLVERS = "solvers.log";

  /** What it printed without Equinox. */
  private static final String SOLVERS_ALONE = "solvers-alone.log";

  /** Returns a folder in the user's cache that is ready. */
  Path prepare(Path cache) throws IOException, InterruptedException {
    Path shipped = launcher.resolveSibling("configuration");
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
        Cache.removeUnused(folder.resolveSibling(""));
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

  /**
   * Tells whether the plug-ins of a folder that is ready do without Equinox just as they do in it.
   */
  boolean standsAlone(Path folder, QuickStart quick) throws IOException, InterruptedException {
    Path expected = folder.resolve(SOLVERS);
    Path found = folder.resolve(SOLVERS_ALONE);
    if (Files.exists(expected) && !Files.exists(found)) {
      quick.run(
          plainProperties().entrySet().stream().map(property -> "-D" + property).toList(),
          found,
          Launcher.STANDALONE,
          "solvers");
    }
    return Files.exists(expected) && text(expected).equals(text(found));
  }

  /** Returns the system properties that name the plug-ins to a start without Equinox. */
  Map<String, String> plainProperties() {
    return added.stream()
        .collect(
            Collectors.toMap(
                plugIn -> "millwright.plugIn." + plugIn.id(), plugIn -> plugIn.file().toString()));
  }

  String names() {
    return String.join(" ", added.stream().map(DropIn::name).toList());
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
    Runtime.getRuntime().addShutdownHook(new Thread(() -> Cache.remove(scratch.toFile())));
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

  /** Plug-ins may do without Equinox only once it has found no fault with them. */
  private void prime(Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve("priming.log");
    if (arePlain()
        && succeeds("solvers", folder, log)
        && !Pattern.compile("(?m)^(warning|error):|^!").matcher(text(log)).find()) {
      Files.move(log, folder.resolve(SOLVERS), StandardCopyOption.REPLACE_EXISTING);
    } else if (!succeeds("--version", folder, log)) {
      throw new IOException("see " + log + ", and remove any plug-in that it names.");
    }
  }

  /** Equinox ends what a command prints with an empty line. */
  private static String text(Path log) throws IOException {
    return Files.readString(log, StandardCharsets.ISO_8859_1).strip();
  }

  private boolean arePlain() throws IOException {
    for (DropIn each : added) {
      if (FrameworkNeeds.needsEquinox(each.file())) {
        return false;
      }
    }
    return !added.isEmpty() && added.stream().map(DropIn::id).distinct().count() == added.size();
  }

  private boolean succeeds(String command, Path folder, Path log)
      throws IOException, InterruptedException {
    return new ProcessBuilder(
                Launcher.java(),
                "-XX:TieredStopAtLevel=1",
                "-D" + Launcher.PRIMING + "=" + folder,
                "-Dmillwright.added=" + names(),
                "-jar",
                launcher.toString(),
                command)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor()
        == 0;
  }
}
