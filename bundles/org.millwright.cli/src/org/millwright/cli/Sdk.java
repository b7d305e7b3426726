package org.millwright.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;

/**
 * What a release, or a clone, has for writing plug-ins.
 *
 * @param root the folder of the start script
 */
record Sdk(Path root) {
  /** Returns the ids of the kit's plug-ins. */
  List<String> examples() {
    return Stream.ofNullable(root.resolve("kit").toFile().listFiles())
        .flatMap(Arrays::stream)
        .filter(folder -> new File(folder, "plugin.xml").isFile())
        .map(File::getName)
        .sorted()
        .toList();
  }

  /**
   * Returns the files of an example as those of a project with another id, which builds where it
   * is.
   */
  Map<Path, UserFiles.Content> copy(String example, String id, Path project)
      throws BadInputException {
    if (root.toString().matches(".*[#%].*")) {
      throw new BadInputException(
          Place.of(root.toString()),
          "Tycho cannot build against a product whose path has a # or % in it.",
          "Move Millwright to a folder without them.");
    }
    Path source = root.resolve("kit").resolve(example);
    Map<Path, UserFiles.Content> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(source)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        String name = source.relativize(file).toString().replace(File.separatorChar, '/');
        if (!name.startsWith("target/") && !name.startsWith(".")) {
          byte[] content =
              relocate(Files.readString(file).replace(example, id), name)
                  .getBytes(StandardCharsets.UTF_8);
          files.put(
              project.resolve(name.replace(example.replace('.', '/'), id.replace('.', '/'))),
              out -> out.write(content));
        }
      }
    } catch (IOException e) {
      throw UserFiles.unreadable(source, e);
    }
    return files;
  }

  /** Returns the commands that build and install a project. */
  List<String> steps(String id, Path project) {
    boolean isWindows = File.separatorChar == '\\';
    String maven =
        quoted(root.resolve(isRelease() ? "sdk" : "").resolve(isWindows ? "mvnw.cmd" : "mvnw"));
    List<String> steps = new ArrayList<>();
    if (!Files.isDirectory(repository())) {
      steps.add(maven + " -Pquick -DskipTests package");
    }
    steps.add(maven + " -f " + quoted(project) + " package");
    if (!Files.isDirectory(root.resolve("dropins"))) {
      steps.add("mkdir " + quoted(root.resolve("dropins")));
    }
    steps.add(
        (isWindows ? "copy " : "cp ")
            + quoted(project.resolve("target").resolve(id + "-1.0.0.jar"))
            + " "
            + quoted(root.resolve("dropins")));
    return steps;
  }

  /** Points what a file says of the product at this one. */
  private String relocate(String text, String name) {
    if (name.equals("pom.xml")) {
      return text.replace(
          "  </properties>",
          "    <millwright.repository>"
              + repository().toUri().toASCIIString().replace("&", "%26")
              + "</millwright.repository>\n  </properties>");
    }
    String examples =
        root.resolve("examples").toString().replace(File.separatorChar, '/').replace("\"", "\"\"");
    return text.replaceAll(
        "(?m)^uses,(?:\\.\\./)+examples(.*)",
        "uses,\"" + Matcher.quoteReplacement(examples) + "$1\"");
  }

  private boolean isRelease() {
    return Files.isDirectory(root.resolve("sdk"));
  }

  private Path repository() {
    return root.resolve(
        isRelease() ? "sdk/repository" : "releng/org.millwright.sdk/target/repository");
  }

  private static String quoted(Path path) {
    return '"' + path.toString() + '"';
  }
}
