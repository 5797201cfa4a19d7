package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecideCommandTest {
  @TempDir static Path folder;
  private static Convoy convoy;

  @BeforeAll
  static void train() throws IOException {
    convoy = Convoy.trained(folder);
  }

  @Test
  void anUnseenOutcomeGivesTheSameDecisionHoweverItIsGiven() throws IOException {
    Path wide =
        Files.writeString(
            folder.resolve("wide.csv"),
            "stage;" + Convoy.SECOND + ";" + Convoy.FIRST + "\n3;0;0\n2;7;1,5\n");
    Path listed =
        Files.writeString(
            folder.resolve("listed.csv"),
            "name,value\n" + Convoy.FIRST + ",1.5\n" + Convoy.SECOND + ",7\n");
    for (Object[] outcome :
        new Object[][] {
          {"--outcome", Convoy.FIRST + "=1.5 " + Convoy.SECOND + "=7"},
          {"--outcome-number 1 --outcome", Convoy.FIRST + "=1.5"},
          {"--outcome-file", wide},
          {"--outcome-file", listed}
        }) {
      JsonNode decision =
          Run.result(folder, convoy.command("decide", "--stage 2", outcome[0], outcome[1]));
      assertThat(decision.get("objective").asDouble()).isCloseTo(1.5, within(1e-7));
      assertThat(decision.get("costToGo").asDouble()).isCloseTo(6.5, within(1e-7));
      assertThat(decision.get("state").get("x[=1+1]").asDouble()).isEqualTo(1);
    }
  }

  @Test
  void theIncomingStateCounts() {
    assertThat(
            Run.of(convoy.command("decide", "--stage 3 --outcome-number 2 --state x[=1+1]=1"))
                .succeeded()
                .out())
        .containsPattern("Stage objective +10\\R")
        .contains("(unchanged)");
  }

  @Test
  void mistakesAreNamed() {
    Run.of(convoy.command("decide", "--stage 4")).refused(2, "stages 1 to 3");
    Run.of(convoy.command("decide", "--stage 2")).refused(2, "--outcome-number");
    Run.of(convoy.command("decide", "--stage 2 --outcome-number 4")).refused(2, "outcomes 1 to 3");
    Run.of(convoy.command("decide", "--state x")).refused(2, "NAME=NUMBER");
    Run.of(convoy.command("decide", "--state nothing=1")).refused(2, "nothing");
    Run.of(convoy.command("decide", "--json", convoy.policy())).refused(2, "overwrite");
  }
}
