package io.dasddp.core.internal.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Sense;
import io.dasddp.api.model.Variable;
import io.dasddp.api.policy.Decision;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.graph.SuccessorOutlook;
import io.dasddp.core.internal.run.Stop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The restricted policy and the finisher against enumeration, and their policies played out. */
class BothBoundsTest {
  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void aPolicyKeptToFewStatesBoundsTheOptimumAfterEveryIteration(@ForAll long seed)
      throws IOException {
    RandomModel random = new RandomModel(seed, true);
    for (TrainingOptions attitude :
        List.of(
            TrainingOptions.neutral(),
            TrainingOptions.robust(0.9),
            TrainingOptions.receptive(0.9))) {
      for (int iterations = 1; iterations <= 3; iterations++) {
        TrainingOptions options =
            attitude.withSetting("engine.max-states", "1").withIterationLimit(iterations);
        Result result = Dasddp.train(random.model(), options);
        assertThat(random.optimum(options))
            .isBetween(
                result.lowerBound().orElseThrow() - 1e-6, result.upperBound().orElseThrow() + 1e-6);
        assertAchieved(result, options);
      }
    }
  }

  @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
  void theFinisherClosesContinuousStatesBeforeIntegerStages(
      @ForAll long seed, @ForAll boolean robust) throws IOException {
    Random random = new Random(seed);
    double[] needs = random.ints(3, 0, 24).mapToDouble(quarters -> quarters / 4.0).toArray();
    double price = 1 + random.nextInt(4);
    Model model =
        Model.minimize("crates")
            .stage(
                stage ->
                    stage.objective(stage.outgoing("made", Domain.continuous(0, 6)).times(price)))
            .stage(
                stage ->
                    stage.constraint(
                        "keep",
                        stage
                            .outgoing("made", Domain.continuous(0, 6))
                            .equalTo(stage.incoming("made"))))
            .stage(
                stage -> {
                  Variable crates = stage.variable("crates", Domain.integer(0, 6));
                  stage.constraint(
                      "cover",
                      crates.plus(stage.incoming("made")).atLeast(stage.random("need", needs)));
                  stage.objective(crates.times(5));
                })
            .build();
    // With a third of the mass on each outcome, this set doubles the worst and drops the best.
    TrainingOptions options =
        robust ? TrainingOptions.robust(0.5).withAmbiguity("cvar") : TrainingOptions.neutral();
    double[] weights =
        robust ? new double[] {0, 1 / 3.0, 2 / 3.0} : new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0};
    double[] sorted = Arrays.stream(needs).sorted().toArray();
    double optimum =
        IntStream.rangeClosed(0, 24)
            .mapToDouble(quarters -> quarters / 4.0)
            .map(
                made ->
                    price * made
                        + IntStream.range(0, 3)
                            .mapToDouble(
                                i -> weights[i] * 5 * Math.max(0, Math.ceil(sorted[i] - made)))
                            .sum())
            .min()
            .orElseThrow();
    Result result = Dasddp.train(model, options);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound()).isCloseTo(optimum, within(1e-4));
    assertAchieved(result, options);
  }

  private static void assertAchieved(Result result, TrainingOptions options) throws IOException {
    Path file = Files.createTempFile("policy", ".json");
    try {
      result.policy().save(file);
      Policy policy = Dasddp.loadPolicy(result.policy().model(), file);
      ChosenPlugins plugins = ChosenPlugins.of(options);
      List<Outlook> outlooks =
          Engine.compile(policy.model(), options, plugins, Stop.never()).forward().stream()
              .<Outlook>map(
                  next -> new SuccessorOutlook(next, options.attitude(), plugins.ambiguity()))
              .toList();
      double sign = result.sense() == Sense.MINIMIZE ? 1 : -1;
      assertThat(sign * cost(policy, outlooks, sign, 1, Map.of()))
          .isCloseTo(result.policyValue().orElseThrow(), within(1e-6));
    } finally {
      Files.delete(file);
    }
  }

  /** Returns the cost of a policy's decisions from a stage on, under the attitude. */
  private static double cost(
      Policy policy, List<Outlook> outlooks, double sign, int stage, Map<String, Double> state) {
    if (stage > outlooks.size()) {
      return 0;
    }
    Outlook outlook = outlooks.get(stage - 1);
    Distribution reference = outlook.reference();
    double[] costs = new double[reference.size()];
    for (int i = 0; i < costs.length; i++) {
      Map<String, Double> outcome = new HashMap<>();
      for (int k = 0; k < reference.names().size(); k++) {
        outcome.put(reference.names().get(k), reference.values(i)[k]);
      }
      Decision decision = policy.decide(stage, state, outcome);
      costs[i] =
          sign * decision.objective() + cost(policy, outlooks, sign, stage + 1, decision.state());
    }
    return outlook.expectation(costs, new double[outlook.stateDomains().size()]);
  }
}
