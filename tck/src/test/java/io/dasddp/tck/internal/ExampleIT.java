package io.dasddp.tck.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.Attitude;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.RandomVariable;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.core.spi.Catalog;
import io.dasddp.tck.spi.Kit;
import io.dasddp.tck.spi.RuleVerdict;
import io.dasddp.tck.spi.RuleVerdict.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks what the build has made from examples/plugin and examples/application. */
class ExampleIT {
  private static final List<Path> JAR =
      List.of(Path.of("target/examples/plugin/target/contamination-1.0.jar"));

  /**
   * Insurance costs 3 and covers 8 of a loss of 10, whose reference chance is 0.3. A radius of 0.2
   * lets that chance range from 0.24 to 0.44.
   */
  private static final Model INSURANCE =
      Model.minimize("insurance")
          .stage(stage -> stage.objective(stage.outgoing("insured", Domain.BINARY).times(3)))
          .stage(
              stage -> {
                RandomVariable loss = stage.random("loss", 0, 10);
                stage.probabilities(0.7, 0.3);
                Variable paid = stage.variable("paid", Domain.NON_NEGATIVE);
                stage.constraint(
                    "cover", paid.plus(stage.incoming("insured").times(8)).atLeast(loss));
                stage.objective(paid);
              })
          .build();

  @ParameterizedTest
  @CsvSource({"ROBUST, S, 3.88", "ROBUST, D, 3.88", "RECEPTIVE, C, 2.4", "RECEPTIVE, R, 2.4"})
  void solves(Attitude attitude, String scheme, double optimum) {
    Result result =
        Dasddp.train(
            INSURANCE,
            TrainingOptions.neutral()
                .withAttitude(attitude, 0.2)
                .withScheme(scheme)
                .withAmbiguity("contamination")
                .withPluginPath(JAR));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound()).isCloseTo(optimum, within(1e-6));
  }

  /** One spare and two failures force a rush order of one. */
  @Test
  void theApplicationTrainsSavesAndDecides() throws IOException {
    Path project = Path.of("target/examples/application");
    assertThat(project.resolve("target/spares.policy")).content().contains("certificate");
    assertThat(project.resolve("build.log")).content().contains("OPTIMAL", "rush=1.0");
  }

  @Test
  void passesTheKitFromThePluginPath() {
    List<RuleVerdict> verdicts = new ArrayList<>();
    Kit.run(
        Catalog.of(JAR).loader(),
        Optional.of("contamination"),
        Map.of("contamination.unseen", "false"),
        Optional.empty(),
        verdicts::add);
    assertThat(verdicts).isNotEmpty().allMatch(verdict -> verdict.outcome() == Outcome.PASSED);
  }
}
