package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticesTest {
  @TempDir Path product;

  @Test
  void aJarWithNoRowAndOneWithNoTextAreBothFound() throws IOException {
    Files.writeString(
        product.resolve("THIRD-PARTY.md"), "| `bare` | MIT |\n| `linked` | [MIT](MIT.txt) |\n");
    Files.writeString(product.resolve("MIT.txt"), "Permission is granted.");
    Path plugins = Files.createDirectory(product.resolve("plugins"));
    for (String name : List.of("bare", "linked", "stranger")) {
      new ZipOutputStream(Files.newOutputStream(plugins.resolve(name + ".jar"))).close();
    }

    assertThat(Notices.faults(product))
        .containsExactlyInAnyOrder(
            "stranger.jar has no row in THIRD-PARTY.md",
            "bare.jar has no licence text, in itself or linked from its row");
  }
}
