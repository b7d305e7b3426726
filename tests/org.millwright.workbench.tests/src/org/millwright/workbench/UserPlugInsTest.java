package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.model.problem.BadInputException;
import org.millwright.workbench.plugins.UserPlugIns;

class UserPlugInsTest {
  @TempDir Path scratch;

  @Test
  void aZippedRepositoryReplacesAnEarlierVersion() throws BadInputException, IOException {
    UserPlugIns own = new UserPlugIns(scratch.resolve("dropins"));

    own.install(Files.write(scratch.resolve("a.jar"), bundle("1.0.0")));
    own.install(Files.write(scratch.resolve("site.zip"), zip("plugins/a.jar", bundle("1.1.0"))));

    assertThat(own.list())
        .extracting(UserPlugIns.Jar::id, UserPlugIns.Jar::version)
        .containsExactly(tuple("com.example.a", "1.1.0"));
  }

  @Test
  void whatIsNoPlugInIsRefused() throws IOException {
    UserPlugIns own = new UserPlugIns(scratch.resolve("dropins"));

    for (byte[] content :
        List.of(new byte[] {1, 2}, zip("notes.txt", new byte[1]), bundle("../1"))) {
      Path file = Files.write(scratch.resolve("a.jar"), content);
      assertThatThrownBy(() -> own.install(file)).hasMessageContaining("This holds no plug-in.");
    }
    assertThat(own.list()).isEmpty();
  }

  private static byte[] bundle(String version) throws IOException {
    return zip(
        JarFile.MANIFEST_NAME,
        ("Manifest-Version: 1.0\nBundle-SymbolicName: com.example.a;singleton:=true\nBundle-Version: "
                + version
                + "\n")
            .getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] zip(String name, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    }
    return bytes.toByteArray();
  }
}
