package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.PlugInFault;
import org.millwright.testkit.Studies;

class SafeWritingTest {
  private static final String CABLES = Run.example("cable-sabzevar");

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"other", "other.xlsx"})
  void resultsAreNotExportedOverAnotherStudy(String name) throws BadInputException {
    Path other = scratch.resolve(name);
    Run.of("convert", Run.example("glaze-porcelain"), other.toString());
    List<String> before = Studies.cells(Studies.read(other));

    Run refused = Run.of("solve", CABLES, "--export", other.toString());

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("holds a study");
    assertThat(Studies.cells(Studies.read(other))).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"results", "results.xlsx"})
  void resultsAreExportedOverEarlierResults(String name) {
    Run.of("solve", CABLES, "--export", scratch.resolve(name).toString());

    assertThat(Run.of("solve", CABLES, "--export", scratch.resolve(name).toString()).status())
        .isZero();
  }

  @Test
  void anOutputThatCannotBeWrittenIsNoSuccess() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    Invocation invocation =
        new Invocation(
            new Console(closed, new PrintWriter(err), false, false), Instant.now(), () -> false);

    assertThat(Millwright.run(invocation, () -> {}, "solve", CABLES)).isEqualTo(2);
    assertThat(err.toString()).contains("Standard output cannot be written");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Limits.csv", "limits.tsv"})
  void aTableThatWasInTheFolderDoesNotChangeTheConvertedStudy(String stale)
      throws IOException, BadInputException {
    Path from =
        Studies.write(
            scratch,
            "[study]\nsetting,value\nkind,glaze\n[materials]\nmaterial,CaO\nWhiting,56\n[target]\noxide,target\nCaO,1\n");
    Path to = Files.createDirectory(scratch.resolve("to"));
    Files.writeString(to.resolve(stale), "quantity,min\nCaO,0.5\n");

    assertThat(Run.of("convert", from.toString(), to.toString()).status()).isZero();
    assertThat(Studies.cells(Studies.read(to))).isEqualTo(Studies.cells(Studies.read(from)));
  }

  @Test
  void whenOneFileCannotBeReplacedNoneIsAndNoDraftStays() throws IOException {
    Path old = Files.writeString(scratch.resolve("old.csv"), "old");
    Path blocked = scratch.resolve("blocked.csv");
    Map<Path, UserFiles.Content> files = new LinkedHashMap<>();
    files.put(old, out -> out.write('a'));
    files.put(scratch.resolve("new.csv"), out -> out.write('b'));
    files.put(blocked, out -> Files.createDirectories(blocked.resolve("in the way")));

    assertThatThrownBy(() -> UserFiles.write(files))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("blocked.csv");
    assertThat(old).hasContent("old");
    assertThat(scratch.toFile().list()).containsExactlyInAnyOrder("old.csv", "blocked.csv");
  }

  @Test
  void theDraftOfAKilledProcessGoesWithTheNextSave() throws IOException, BadInputException {
    Files.createFile(scratch.resolve(".millwright-999999999-0a.tmp"));

    UserFiles.write(scratch.resolve("a.csv"), out -> out.write('a'));

    assertThat(scratch.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void aModelFileThatCouldNotBeSavedAgainIsRefused() throws IOException {
    Path file = scratch.resolve("a.study");
    Run.of("convert", CABLES, file.toString());
    Files.writeString(
        file,
        Files.readString(file)
            .replace("version=\"1.0\"", "version=\"1.1\"")
            .replace("Sabzevar", "Sab&#1;zevar"));

    assertThat(Run.of("check", file.toString()).err()).contains("line", "control character &#1;");
  }

  @Test
  void aWantOfMemoryInAPlugInSaysHowToGiveMore() {
    assertThat(
            new PlugInFault("The solver failed.", new CompletionException(new OutOfMemoryError())))
        .hasMessageContaining("MILLWRIGHT_JAVA_OPTIONS=-Xmx");
  }
}
