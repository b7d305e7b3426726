package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.millwright.testkit.Studies;

class KitSourcesTest {
  /** The SHA-256 of the two plug-ins' files as release 0.1.0 had them. */
  private static final String RELEASED =
      "c7f86fca98d2b1a7a2db80e885cef0326f5b9e4cbef1ca8e8385dcbc30e8574a";

  @Test
  void theExampleOfEachExtensionPointIsInUse() throws IOException {
    StringBuilder uses =
        new StringBuilder(
            Files.readString(Studies.projectFile("bundles/org.millwright.glaze/plugin.xml")));
    for (File plugIn :
        Studies.projectFile("kit")
            .toFile()
            .listFiles(folder -> new File(folder, "plugin.xml").exists())) {
      uses.append(Files.readString(plugIn.toPath().resolve("plugin.xml")));
    }
    try (Stream<Path> files = Files.walk(Studies.projectFile("bundles"), 3)) {
      assertThat(files.filter(file -> file.toString().endsWith(".exsd")))
          .hasSize(13)
          .allSatisfy(
              schema ->
                  assertThat(uses.toString().replaceAll("\\s", ""))
                      .contains(
                          Files.readString(schema)
                              .replaceAll("(?s).*<pre>|</pre>.*|\\s", "")
                              .replace("&lt;", "<")
                              .replace("&gt;", ">")));
    }
  }

  /**
   * They stand for the plug-ins that clients have, so they must not be mended to suit the product.
   */
  @Test
  void theReleasedPlugInsAreUnchanged() throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (String plugIn : KitSources.KIT) {
      Path top = Studies.projectFile("kit/" + plugIn);
      try (Stream<Path> files = Files.walk(top)) {
        for (Path file :
            files
                .filter(Files::isRegularFile)
                .filter(each -> !top.relativize(each).toString().matches("(target|\\.).*"))
                .sorted()
                .toList()) {
          digest.update(Files.readString(file).replace("\r", "").getBytes(StandardCharsets.UTF_8));
        }
      }
    }

    assertThat(HexFormat.of().formatHex(digest.digest())).isEqualTo(RELEASED);
  }
}
