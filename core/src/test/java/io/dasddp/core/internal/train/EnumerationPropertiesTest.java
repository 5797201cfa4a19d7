package io.dasddp.core.internal.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.Preset;
import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.model.Model;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.graph.Money;
import io.dasddp.core.internal.graph.Problem;
import io.dasddp.core.internal.graph.SuccessorOutlook;
import io.dasddp.core.internal.node.CutUpdate;
import io.dasddp.core.internal.run.Stop;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The engine against enumeration, with every cut checked at every binary state. */
class EnumerationPropertiesTest {
  private static final List<TrainingOptions> SCHEMES =
      List.of(
          TrainingOptions.neutral(),
          TrainingOptions.neutral().withScheme("D"),
          TrainingOptions.robust(0.9).withScheme("S"),
          TrainingOptions.robust(0.9).withScheme("D"),
          TrainingOptions.receptive(0.9).withScheme("C"),
          TrainingOptions.receptive(0.9).withScheme("R"));

  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void everySchemeWithEveryTightFamilyFindsTheOptimum(@ForAll long seed) {
    RandomModel random = new RandomModel(seed, true);
    for (TrainingOptions options : SCHEMES) {
      for (String cuts :
          List.of("integer", "lifted", "lagrangian", "benders,strengthened,integer")) {
        check(random, options.withCuts(cuts.split(",", -1)));
      }
    }
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void feasibilityCutsFindTheOptimumOrProveThereIsNone(@ForAll long seed) {
    RandomModel random = new RandomModel(seed, false);
    for (TrainingOptions options : SCHEMES) {
      if (Double.isFinite(random.optimum(options))) {
        check(random, options);
      } else {
        assertThatThrownBy(
                () ->
                    Dasddp.train(
                        random.model(), options.withSetting("engine.dump-folder", "target/dumps")))
            .isInstanceOf(UnsolvableModelException.class);
      }
    }
  }

  @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
  void aRadiusMayDependOnTheState(@ForAll long seed) {
    RandomModel random = new RandomModel(seed, true);
    for (TrainingOptions options :
        List.of(TrainingOptions.robust(1), TrainingOptions.receptive(1))) {
      check(
          random,
          options.withRadiusSlope("x0", 2).withRadiusSlope("x1", -0.6).withRadiusSlope("x2", -0.4));
    }
  }

  @Property(tries = 5, seed = "4", shrinking = ShrinkingMode.OFF)
  void thePaperPresetFindsTheOptimum(@ForAll long seed) {
    RandomModel random = new RandomModel(seed, true);
    Assume.that(random.stages <= 3);
    for (TrainingOptions options : SCHEMES.subList(2, 6)) {
      check(
          random,
          options
              .withPreset(Preset.PAPER)
              .withSetting("stall.iterations", "30")
              .withSetting("highs.heuristics", "false"));
    }
  }

  @Property(tries = 8, seed = "5", shrinking = ShrinkingMode.OFF)
  void sharedModelsAndEarlyHandOverChangeNothing(@ForAll long seed) {
    RandomModel random = new RandomModel(seed, true);
    for (TrainingOptions options : SCHEMES) {
      check(
          random,
          options.withSetting("engine.max-models", "1").withSetting("engine.node-limit", "2"));
    }
  }

  @Property(tries = 15, seed = "6", shrinking = ShrinkingMode.OFF)
  void theHistoryIsTheSameAtAnyThreadCount(@ForAll long seed) {
    Model model = new RandomModel(seed, true).model();
    TrainingOptions options = TrainingOptions.receptive(1).withSeed(seed);
    assertThat(
            Dasddp.train(model, options.withThreads(3)).history().stream()
                .map(Iteration::bound)
                .toList())
        .isEqualTo(
            Dasddp.train(model, options.withThreads(1)).history().stream()
                .map(Iteration::bound)
                .toList());
  }

  @Property(tries = 30, seed = "7", shrinking = ShrinkingMode.OFF)
  void familiesThatAreNotTightStayValidAndNeverClaimTooMuch(@ForAll long seed) {
    RandomModel random = new RandomModel(seed, true);
    TrainingOptions options = TrainingOptions.robust(0.9).withCuts("benders");
    Result result = Dasddp.train(random.model(), options);
    double optimum = random.sign * random.optimum(options);
    assertThat(random.sign * result.bound()).isLessThanOrEqualTo(optimum + 1e-6);
    assertThat(random.sign * result.policyValue().orElseThrow())
        .isGreaterThanOrEqualTo(optimum - 1e-6);
    assertThat(result.status())
        .isEqualTo(result.gap().orElseThrow() <= 1e-6 ? Status.OPTIMAL : Status.STALLED);
  }

  private static void check(RandomModel random, TrainingOptions options) {
    TrainingResult result = (TrainingResult) Dasddp.train(random.model(), options);
    assertThat(result.status()).as(result.settings().toString()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound()).isCloseTo(random.optimum(options), within(1e-4));
    assertThat(result.policyValue().orElseThrow()).isCloseTo(random.optimum(options), within(1e-4));
    ChosenPlugins plugins = ChosenPlugins.of(options);
    Problem problem = Engine.compile(random.model(), options, plugins, Stop.never());
    for (int t = 1; t < random.stages; t++) {
      Outlook outlook =
          new SuccessorOutlook(
              problem.successors().get(t), options.attitude(), plugins.ambiguity());
      Approximation approximation =
          plugins.scheme().plugin().start(outlook, plugins.scheme().settings());
      for (CutUpdate update : result.learned().updates()) {
        if (update.successors() == t) {
          checkUpdate(random, options, update, problem.money());
          if (update instanceof CutUpdate.Optimality refinement) {
            approximation.add(refinement.state().values(), refinement.cuts());
          }
        }
      }
      checkRows(random, options, plugins, t, approximation, problem.money());
    }
  }

  private static void checkUpdate(
      RandomModel random, TrainingOptions options, CutUpdate update, Money money) {
    for (int bits = 0; bits < 1 << RandomModel.STATES; bits++) {
      double[] state = RandomModel.state(bits);
      if (update instanceof CutUpdate.Optimality refinement) {
        for (int i = 0; i < refinement.cuts().size(); i++) {
          assertThat(refinement.cuts().get(i).at(state))
              .isLessThanOrEqualTo(
                  money.costFrom(
                          update.successors(),
                          random.sign * random.value(update.successors(), bits, i, options))
                      + 1e-6);
        }
      } else if (Double.isFinite(random.costToGo(update.successors(), bits, options))) {
        assertThat(((CutUpdate.Feasibility) update).cut().at(state)).isLessThanOrEqualTo(1e-7);
      }
    }
  }

  /** The scheme's rows, all together, stay below the true cost-to-go. */
  private static void checkRows(
      RandomModel random,
      TrainingOptions options,
      ChosenPlugins plugins,
      int t,
      Approximation approximation,
      Money money) {
    try (MilpModel model = plugins.load(approximation.formulation())) {
      model.addRows(approximation.rows());
      for (int bits = 0; bits < 1 << RandomModel.STATES; bits++) {
        double[] state = RandomModel.state(bits);
        model.setBounds(IntStream.range(0, state.length).toArray(), state, state);
        double truth = money.costFrom(t, random.sign * random.costToGo(t, bits, options)) + 1e-6;
        assertThat(model.relax(Limits.NONE).objective()).isLessThanOrEqualTo(truth);
        assertThat(approximation.value(state)).isLessThanOrEqualTo(truth);
      }
    }
  }
}
