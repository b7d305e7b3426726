package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.millwright.testkit.Studies;

/** Eclipse only logs a message that is missing, and only once its package is used. */
class MessageFilesTest {
  private static final Pattern FIELD = Pattern.compile("public static String (\\w+);");
  private static final Pattern KEY = Pattern.compile("\"%([\\w.]+)\"");

  static List<Path> files(String name) throws IOException {
    try (Stream<Path> all = Files.walk(Studies.projectFile("bundles"))) {
      return all.filter(path -> path.endsWith(name) && !path.toString().contains("target"))
          .toList();
    }
  }

  @Test
  void eachPackageHasJustTheMessagesThatItDeclares() throws IOException {
    assertThat(files("Nls.java"))
        .isNotEmpty()
        .allSatisfy(
            file -> assertSameKeys(file, FIELD, file.resolveSibling("messages.properties")));
  }

  @Test
  void eachPlugInHasJustTheLabelsThatItUses() throws IOException {
    assertThat(files("bundle.properties"))
        .isNotEmpty()
        .allSatisfy(
            file -> assertSameKeys(file.resolve("../../../plugin.xml").normalize(), KEY, file));
  }

  private static void assertSameKeys(Path user, Pattern key, Path file) throws IOException {
    Properties messages = new Properties();
    messages.load(new StringReader(Files.readString(file, StandardCharsets.US_ASCII)));
    assertThat(messages.stringPropertyNames())
        .as(file.toString())
        .hasSameElementsAs(
            key.matcher(Files.readString(user)).results().map(match -> match.group(1)).toList());
  }
}
