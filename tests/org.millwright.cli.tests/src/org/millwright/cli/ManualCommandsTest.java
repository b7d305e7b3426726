package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.millwright.testkit.Studies;

/**
 * Runs each command of the manual, and holds the outputs and the rows that it quotes to the real
 * ones.
 */
class ManualCommandsTest {

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  /** {@link RecipesTest} runs these in the shipped product. */
  private static final Set<String> NEED_PLUG_INS = Set.of("docs/extending.md", "docs/recipes.md");

  @TempDir Path scratch;

  static List<ManualPage> pages() throws IOException {
    return ManualPage.all().stream()
        .filter(page -> !NEED_PLUG_INS.contains(page.name()) && !page.commands().isEmpty())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theCommandsOfAPageSucceedAndPrintWhatItSays(ManualPage page) {
    String printed = "";
    for (ManualPage.Block block : page.blocks()) {
      for (String command : block.commands()) {
        printed = run(command);
      }
      if (block.language().equals("text")) {
        assertThat(printed.lines())
            .containsSubsequence(block.text().lines().filter(line -> !line.equals("…")).toList());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theRowsThatAPageQuotesAreInTheirFiles(ManualPage page) throws IOException {
    for (ManualPage.Block block :
        page.blocks().stream().filter(each -> !each.source().isEmpty()).toList()) {
      List<CSVRecord> real = table(Files.readString(Studies.projectFile(block.source())));
      for (CSVRecord quoted : table(block.text())) {
        assertThat(real)
            .as(block.source())
            .anySatisfy(row -> assertThat(row.toMap()).containsAllEntriesOf(quoted.toMap()));
      }
    }
  }

  private static List<CSVRecord> table(String text) throws IOException {
    try (CSVParser rows = CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return rows.getRecords();
    }
  }

  private String run(String command) {
    assertThat(command).as("cmd knows only double quotes").doesNotContain("'");
    // A search that would take its whole time limit is cut short.
    String brief =
        command.contains("casting") && !command.contains("work_limit")
            ? command.replaceFirst(" --time-limit \\d+", "") + " --time-limit 3"
            : command;
    Run run = Run.of(WORD.matcher(brief).results().map(this::word).toArray(String[]::new));
    assertThat(run.status()).as("%s: %s", command, run.err()).isZero();
    return run.out();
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
