package org.millwright.bootstrap;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds the product into {@code .build} if the sources have changed, and tunes it to start fast.
 * The start scripts then pass {@code .build/java.args} to Java.
 */
public final class Install {
  private static final List<String> SOURCES =
      List.of("pom.xml", ".mvn", "targetplatform", "bundles", "features", "releng");
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String PRODUCT_PREFIX = "product-";
  private static final int ERROR_LINES = 15;

  private final Path root;
  private final Path build;
  private final Path log;

  private Install(Path root) {
    this.root = root;
    build = root.resolve(".build");
    log = build.resolve("build.log");
  }

  /** Takes the folder of the project. */
  public static void main(String[] arguments)
      throws InterruptedException, NoSuchAlgorithmException {
    Install install = new Install(Path.of(arguments[0]).toAbsolutePath().normalize());
    try (FileChannel lock =
        FileChannel.open(
            Files.createDirectories(install.build).resolve("lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        System.err.println("Waiting for another build of Millwright.");
        lock.lock();
      }
      install.update();
    } catch (IOException e) {
      System.err.println(
          "error: Millwright could not be built in " + install.build + ": " + e.getMessage());
      System.exit(1);
    }
  }

  private void update() throws IOException, InterruptedException, NoSuchAlgorithmException {
    // The stamp dates from before the sources are read, so that an edit during the build counts.
    Path stamp = Files.writeString(build.resolve("stamp.new"), root + "\n");
    List<Path> sources = sources();
    Path product = build.resolve(PRODUCT_PREFIX + fingerprint(sources));
    if (!Files.exists(product.resolve("java.args"))) {
      System.err.println(
          "Building Millwright, as it is missing or out of date. The first build takes a few minutes.");
      removeOldProducts();
      compile(sources, product);

      System.err.println("Built.");
    }
    Path draft =
        Files.copy(
            product.resolve("java.args"),
            build.resolve("java.args.new"),
            StandardCopyOption.REPLACE_EXISTING);
    Files.move(draft, build.resolve("java.args"), StandardCopyOption.ATOMIC_MOVE);
    Files.move(stamp, build.resolve("stamp"), StandardCopyOption.ATOMIC_MOVE);
  }

  private List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String top : SOURCES) {
      try (Stream<Path> files = Files.walk(root.resolve(top))) {
        files
            .filter(Files::isRegularFile)
            .map(root::relativize)
            .filter(Install::isSource)
            .sorted()
            .forEach(sources::add);
      }
    }
    return sources;
  }

  private static boolean isSource(Path file) {
    return !file.toString().replace('\\', '/').matches(".*/(target/|\\.).*");
  }

  /** The folder and the Java count too, since the archived classes are tied to both. */
  private String fingerprint(List<Path> sources) throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    digest.update((root + JAVA + Runtime.version() + sources).getBytes(StandardCharsets.UTF_8));
    for (Path source : sources) {
      digest.update(Files.readAllBytes(root.resolve(source)));
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 6);
  }

  /** Keeps the latest product, which a run may still be using. */
  private void removeOldProducts() throws IOException {
    try (Stream<Path> entries = Files.list(build)) {
      List<Path> products =
          entries
              .filter(entry -> entry.toFile().getName().startsWith(PRODUCT_PREFIX))
              .sorted(Comparator.comparingLong(entry -> -entry.toFile().lastModified()))
              .toList();
      for (Path old : products.stream().skip(1).toList()) {
        delete(old);
      }
    }
  }

  /**
   * Builds a copy of the sources, so that it neither meets stale classes nor disturbs the tests.
   */
  private void compile(List<Path> sources, Path product) throws IOException, InterruptedException {
    // Tycho, like Equinox, cannot work in a folder whose path means something else in a URL.
    boolean isPlain = !root.toString().matches(".*[#%?].*");
    Path work = isPlain ? build.resolve("work") : Files.createTempDirectory("millwright");
    if (isPlain) {
      delete(work);
    }
    delete(product);
    for (Path source : sources) {
      Files.createDirectories(work.resolve(source).resolveSibling("."));
      Files.copy(root.resolve(source), work.resolve(source));
    }
    Path programs =
        root.resolve("releng/org.millwright.bootstrap/src/main/java/org/millwright/bootstrap");
    run(
        work,
        List.of(
            JAVA,
            programs.resolve("Maven.java").toString(),
            (isPlain ? build : work).resolve("maven").toString(),
            "-B",
            "-DproductOnly",
            "package"));
    Path plugins = find(work.resolve("releng/org.millwright.product/target/products"), "plugins");
    move(plugins.resolveSibling(".").normalize(), product);
    Files.move(
        work.resolve("releng/org.millwright.launcher/target/millwright.jar"),
        product.resolve("millwright.jar"));
    run(
        root,
        List.of(
            JAVA,
            programs.resolve("PlainJars.java").toString(),
            product.resolve("plugins").toString()));
    run(
        root,
        List.of(
            JAVA,
            "-cp",
            product.resolve("millwright.jar").toString(),
            "org.millwright.launcher.QuickStart",
            root.toString()));
    delete(work);
  }

  private void run(Path folder, List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (process.waitFor() != 0) {
      List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
      List<String> errors =
          lines.stream()
              .filter(line -> !line.startsWith("[INFO]") && !line.startsWith("[WARNING]"))
              .limit(ERROR_LINES)
              .toList();
      throw new IOException(
          "a step failed; its whole output is in " + log + ".\n" + String.join("\n", errors));
    }
  }

  /** A whole folder cannot be moved to another disk. */
  private static void move(Path from, Path to) throws IOException {
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file));
        Files.createDirectories(target.resolveSibling("."));
        Files.move(file, target);
      }
    }
  }

  private static Path find(Path folder, String prefix) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> path.toFile().getName().startsWith(prefix))
          .findFirst()
          .orElseThrow(() -> new IOException("the build made no " + prefix));
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          // Java writes its class archive read-only, which Windows would not delete.
          if (!path.toFile().setWritable(true) || !path.toFile().delete()) {
            throw new IOException(path + " cannot be removed");
          }
        }
      }
    }
  }
}
