package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.millwright.testkit.Studies;

/** A plug-in that was built against a release must keep working with no rebuild. */
class ReleasedApiTest {
  private static final String TASK =
      "Task\n can be extended\n must implement run()\n public void run()\n";

  @Test
  void theProductKeepsAllThatWasReleased() throws IOException, ReflectiveOperationException {
    Path plugins = Studies.projectFile("releng/org.millwright.product/target/repository/plugins");
    Files.writeString(
        Studies.projectFile("tests/org.millwright.cli.tests/target/api.txt"),
        ApiListing.of(plugins, true).toString());
    ApiListing released =
        ApiListing.parse(Files.readString(Studies.projectFile("releng/quality/released-api.txt")));

    assertThat(ApiListing.of(plugins, false).breaksSince(released)).isEmpty();
  }

  @Test
  void aLostMemberAndANewDutyAreBreaksButANewMemberIsNone() {
    ApiListing released = ApiListing.parse(TASK);

    assertThat(ApiListing.parse(TASK + " public void stop()\n").breaksSince(released)).isEmpty();
    assertThat(ApiListing.parse(TASK + " must implement stop()\n").breaksSince(released))
        .containsExactly("Task now asks: must implement stop()");
    assertThat(ApiListing.parse(TASK.replace("void", "int")).breaksSince(released))
        .containsExactly("Task has lost: public void run()");
  }
}
