package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.millwright.testkit.Studies;

/** Runs each command of the manual, with what it writes going to a scratch folder. */
class ManualCommandsTest {
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\./millwright +([a-z][^#\\n]*)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  /** {@link RecipesTest} runs these in the shipped product. */
  private static final Set<String> NEED_PLUG_INS = Set.of("docs/extending.md", "docs/recipes.md");

  @TempDir Path scratch;

  static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(Studies.projectFile("docs"))) {
      return Stream.concat(
              Stream.of("README.md"),
              files
                  .map(file -> "docs/" + file.getFileName())
                  .filter(name -> name.endsWith(".md") && !NEED_PLUG_INS.contains(name))
                  .sorted())
          .filter(page -> !commands(page).isEmpty())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theCommandsOfAPageSucceed(String page) {
    for (String command : commands(page)) {
      assertThat(command).as("cmd knows only double quotes").doesNotContain("'");
      // A search that would take its whole time limit is cut short.
      String brief =
          command.contains("casting")
              ? command.replaceFirst(" --time-limit \\d+", "") + " --time-limit 3"
              : command;
      Run run = Run.of(WORD.matcher(brief).results().map(this::word).toArray(String[]::new));
      assertThat(run.status()).as("%s: %s", command, run.err()).isZero();
    }
  }

  static List<String> commands(String page) {
    try {
      return COMMAND
          .matcher(Files.readString(Studies.projectFile(page)))
          .results()
          .map(command -> command.group(1).strip())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String word(MatchResult match) {
    String word = Objects.toString(match.group(1), match.group(2));
    if (word.matches("(examples|benchmarks)/.*")) {
      return Studies.projectFile(word).toString();
    }
    if (word.matches(".*\\.(glz|mat)")) {
      return ForeignFilesTest.sample(word).toString();
    }
    return word.matches(".*\\.(html|xlsx|study)") ? scratch.resolve(word).toString() : word;
  }
}
