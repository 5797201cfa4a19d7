package io.dasddp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.SolverException;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Variable;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outcomes that sampling misses, policies that need another encoding, and runs that fail. */
class RareCasesTest {
  @TempDir Path folder;

  @Test
  void theForwardPassVisitsAnOutcomeOfProbabilityZero() {
    Model model =
        Model.minimize("flood")
            .stage(stage -> stage.outgoing("level", Domain.continuous(0, 0)))
            .stage(
                stage -> {
                  stage.constraint(
                      "rain",
                      stage
                          .outgoing("level", Domain.continuous(0, 10))
                          .equalTo(stage.random("rain", 0, 10)));
                  stage.probabilities(1, 0);
                })
            .stage(
                stage -> {
                  Variable damage = stage.variable("damage", Domain.NON_NEGATIVE);
                  stage.constraint("dyke", damage.atLeast(stage.incoming("level").minus(4)));
                  stage.objective(damage);
                })
            .build();
    TrainingOptions unaudited =
        TrainingOptions.robust(5).withSetting("engine.max-states", "1").withIterationLimit(30);
    assertThat(Dasddp.train(model, unaudited).bound()).isCloseTo(0.5 * 6, within(1e-9));
  }

  @Test
  void aDisjunctivePolicyReopensWhereAnIntegerStateFeedsAnLp() {
    Model model = Models.newsvendor(Domain.integer(0, 15));
    Path file = folder.resolve("policy.json");
    Result result =
        Dasddp.train(
            model,
            TrainingOptions.neutral()
                .withSetting("engine.method", "disjunctive")
                .withPolicyFile(file));
    assertThat(Dasddp.loadPolicy(model, file).simulate(SamplePaths.all(model)).mean())
        .isCloseTo(result.bound(), within(1e-9));
  }

  @Test
  void aPolicyWithAConstantAndTinyCostsResumes() {
    Inventory inventory = new Inventory(3);
    inventory.money = 1e-7;
    inventory.constant = 1e-3;
    TrainingOptions options =
        TrainingOptions.neutral().withPolicyFile(folder.resolve("policy.json")).withResume(true);
    Dasddp.train(inventory.model(), options.withIterationLimit(1));
    assertThat(Dasddp.train(inventory.model(), options).bound())
        .isCloseTo(inventory.optimum(), within(1e-12));
  }

  @Test
  void aFailureNamesItsPlaceAndKeepsThePolicy() throws IOException {
    Path services = Files.createDirectories(folder.resolve("plugin/META-INF/services"));
    Files.writeString(services.resolve(CutFamily.class.getName()), Failing.class.getName());
    Path dumps = folder.resolve("dumps");
    Model model = Models.stock(3);
    TrainingOptions options =
        TrainingOptions.neutral()
            .withPluginPath(List.of(folder.resolve("plugin")))
            .withCuts("failing")
            .withThreads(1)
            .withSetting("engine.dump-folder", dumps.toString());
    assertThatThrownBy(() -> Dasddp.train(model, options))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll(
            "stage 2, outcome 1", "stock=", "out of luck", ".mps", "policy so far");
    try (Stream<Path> files = Files.list(dumps)) {
      Path policy =
          files.filter(file -> file.toString().endsWith(".json")).findFirst().orElseThrow();
      assertThat(Files.readString(policy)).contains("\"stage\":3");
    }
  }

  /** Fails once it has seen the three outcomes of the last stage. */
  public static final class Failing implements CutFamily {
    @Override
    public String id() {
      return "failing";
    }

    @Override
    public String description() {
      return "Fails after the first pass over a stage";
    }

    @Override
    public CutGenerator generator(Settings settings) {
      Set<Subproblem> seen = new HashSet<>();
      return (subproblem, state) -> {
        if (seen.add(subproblem) && seen.size() > 3) {
          throw new SolverException("out of luck");
        }
        return subproblem.tangent(state);
      };
    }
  }
}
