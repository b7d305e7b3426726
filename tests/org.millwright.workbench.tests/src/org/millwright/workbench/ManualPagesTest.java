package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.model.problem.BadInputException;
import org.millwright.testkit.Studies;
import org.millwright.workbench.help.Manual;

class ManualPagesTest {
  @TempDir Path scratch;

  @Test
  void everyLinkAndPictureLeadsSomewhere() throws BadInputException, IOException {
    assertThat(Manual.write(Studies.projectFile("docs"), scratch))
        .content()
        .contains("<h1", "glaze.html");
    try (Stream<Path> pages = Files.list(scratch)) {
      for (Path page : pages.toList()) {
        for (MatchResult link :
            Pattern.compile("(?:href|src)=\"(?!http)([^\"#]*)#?([^\"]*)\"")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
          Path target =
              link.group(1).isEmpty() ? page : Path.of(page.toUri().resolve(link.group(1)));
          assertThat(target).as("in %s", page).exists();
          if (!link.group(2).isEmpty()) {
            assertThat(Files.readString(target).contains("id=\"" + link.group(2) + "\""))
                .as("%s in %s", link.group(), page)
                .isTrue();
          }
        }
      }
    }
  }
}
