package org.millwright.bootstrap;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Tunes a freshly built product to start fast, and writes the arguments that start it to {@code
 * java.args}.
 */
public final class Tune {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String IN_EQUINOX = "-Dmillwright.standalone=false";
  private static final List<String> COMMON =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          // The optimising compiler waits for a search's hot loops, and leaves start-up alone.
          "-XX:Tier4InvocationThreshold=60000",
          "-XX:Tier4MinInvocationThreshold=8000",
          "-XX:Tier4CompileThreshold=150000",
          "-XX:Tier4BackEdgeThreshold=400000",
          "-Xms96m",
          // Moving the archived classes to a random address would touch every page of them.
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:ArchiveRelocationMode=0",
          "-Xlog:disable");

  /** Large pages spare a large study most of its page faults. Only Linux knows the option. */
  private static final List<String> OWN_SYSTEM =
      System.getProperty("os.name").equals("Linux")
          ? List.of("-XX:+UseTransparentHugePages")
          : List.of();

  /** The bundles that only the workbench needs, which would slow a search of the class path. */
  private static final Pattern GRAPHICAL =
      Pattern.compile(
          "(com\\.(github\\.weisj|sun\\.jna\\.platform)|jakarta|org\\.(apache\\.(batik\\.css|felix)|commonmark|w3c|millwright\\.workbench"
              + "|eclipse\\.(collections|core\\.databinding|e4|equinox\\.launcher|help|jface|nebula|swt|ui)))[._].*");

  private final Path root;
  private final Path product;
  private final List<Path> jars;

  private Tune(Path root, Path product) throws IOException {
    this.root = root;
    this.product = product;
    try (Stream<Path> plugins = Files.list(product.resolve("plugins"))) {
      jars = plugins.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /**
   * Takes the folders of the project and of the product, an empty one for scratch files, and
   * whether Equinox can run in the product's own.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    new Tune(Path.of(arguments[0]), Path.of(arguments[1]))
        .run(Path.of(arguments[2]), Boolean.parseBoolean(arguments[3]));
  }

  /** Lets Equinox fill its caches once, and then archives the classes that a solve loads. */
  private void run(Path scratch, boolean runsInPlace) throws IOException, InterruptedException {
    for (Path jar : jars) {
      storePlainly(jar);
    }
    if (runsInPlace) {
      Path configuration = product.resolve("configuration");
      start(line(List.of(IN_EQUINOX, "-Dmillwright.priming=" + configuration), "solvers"));
      Files.createFile(configuration.resolve("ready"));
    }

    // The user's plug-ins have no part in the build.
    String nobody = "-Duser.home=" + scratch.resolve("home");
    Path study = scratch.resolve("study");
    start(line(List.of(nobody), "new", "glaze", study.toString()));
    Path base = product.resolve("standalone.jsa");
    start(
        line(
            List.of(
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classesOfSolving(study, nobody),
                "-XX:SharedArchiveFile=" + base)));
    Path classes = product.resolve("equinox.jsa");
    start(
        line(
            List.of(
                nobody,
                IN_EQUINOX,
                "-XX:SharedArchiveFile=" + base,
                "-XX:ArchiveClassesAtExit=" + classes),
            "solve",
            study.toString()));
    write(
        "java.args",
        line(List.of("-XX:SharedArchiveFile=" + classes, "-Dmillwright.root=" + root)));
  }

  /** Solves a study and the examples, and returns a file that lists all that those runs loaded. */
  private Path classesOfSolving(Path study, String home) throws IOException, InterruptedException {
    List<String[]> runs = new ArrayList<>();
    runs.add(
        new String[] {
          "solve",
          study.toString(),
          "--json",
          "--report",
          study + ".html",
          "--export",
          study + ".xlsx"
        });
    for (File example :
        Objects.requireNonNullElse(
            root.resolve("examples").toFile().listFiles(File::isDirectory), new File[0])) {
      runs.add(new String[] {"solve", example.toString(), "--time-limit", "2.5"});
    }
    Path list = study.resolveSibling("classes.txt");
    Set<String> classes = new LinkedHashSet<>();
    for (String[] run : runs) {
      // An example that its user has spoilt is no reason to fail.
      exitStatus(line(List.of(home, "-XX:DumpLoadedClassList=" + list), run));
      // Each run numbers its classes afresh.
      Files.readAllLines(list).forEach(entry -> classes.add(entry.replaceFirst(" id: .*", "")));
    }
    return Files.write(list, classes);
  }

  private List<String> line(List<String> options, String... arguments) {
    String classPath =
        Stream.concat(
                Stream.of(product.resolve("millwright.jar")),
                jars.stream().filter(jar -> !GRAPHICAL.matcher(jar.toFile().getName()).matches()))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    return Stream.of(
            COMMON,
            OWN_SYSTEM,
            options,
            List.of("-cp", classPath, "org.millwright.launcher.Launcher"),
            List.of(arguments))
        .flatMap(List::stream)
        .toList();
  }

  private static void start(List<String> line) throws IOException, InterruptedException {
    if (exitStatus(line) != 0) {
      throw new IOException("The product failed on " + line);
    }
  }

  private static int exitStatus(List<String> line) throws IOException, InterruptedException {
    return new ProcessBuilder(Stream.concat(Stream.of(JAVA), line.stream()).toList())
        .inheritIO()
        .start()
        .waitFor();
  }

  private void write(String name, List<String> line) throws IOException {
    Files.write(
        product.resolve(name),
        line.stream()
            .map(word -> '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
            .toList(),
        Charset.forName(System.getProperty("native.encoding")));
  }

  /**
   * At every start, Java would inflate the classes and parse the signatures, and not archive signed
   * classes.
   */
  private static void storePlainly(Path jar) throws IOException {
    Path plain = Path.of(jar + ".plain");
    try (JarFile in = new JarFile(jar.toFile(), false);
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(plain)))) {
      Manifest manifest = in.getManifest();
      manifest.getEntries().clear();
      ByteArrayOutputStream headers = new ByteArrayOutputStream();
      manifest.write(headers);
      store(JarFile.MANIFEST_NAME, headers.toByteArray(), out);
      for (JarEntry entry : Collections.list(in.entries())) {
        if (!entry.getName().matches("META-INF/[^/]*\\.(MF|SF|RSA)")) {
          try (InputStream content = in.getInputStream(entry)) {
            store(entry.getName(), content.readAllBytes(), out);
          }
        }
      }
    }
    Files.move(plain, jar, StandardCopyOption.REPLACE_EXISTING);
  }

  private static void store(String name, byte[] content, ZipOutputStream out) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(checksum.getValue());
    out.putNextEntry(entry);
    out.write(content);
  }
}
