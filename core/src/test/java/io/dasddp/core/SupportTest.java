package io.dasddp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.Attitude;
import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.RandomVariable;
import io.dasddp.api.model.State;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Continuous supports against dynamic programming on a grid that holds every kink of the model. */
class SupportTest {
  private static final int TOP = 4;

  /**
   * Two switchable plants serve two demands. A shortage costs, per unit or per whole truck, and so
   * does a surplus.
   */
  private static final class Plants {
    final int stages;
    final boolean trucks;
    final double[] costs;
    final double[][] samples = new double[2][];

    Plants(long seed, int stages, boolean trucks) {
      SplittableRandom random = new SplittableRandom(seed);
      this.stages = stages;
      this.trucks = trucks;
      costs = random.doubles(5, 0.5, 4).toArray();
      Arrays.setAll(samples, k -> random.ints(3, 0, TOP + 1).asDoubleStream().toArray());
    }

    Model model() {
      return Model.minimize("plants")
          .stages(
              stages,
              stage -> {
                List<State> on = List.of();
                if (stage.number() < stages) {
                  on = List.of(stage.state("a", Domain.BINARY), stage.state("b", Domain.BINARY));
                  stage.objective(
                      on.get(0).out().times(costs[0]).plus(on.get(1).out().times(costs[1])));
                }
                if (stage.number() == 1) {
                  return;
                }
                if (!on.isEmpty()) {
                  stage.constraint("rest", on.get(0).out().plus(on.get(0).in()).atMost(1));
                }
                RandomVariable d = stage.random("d", samples[0]);
                RandomVariable e = stage.random("e", samples[1]);
                stage.probabilities(0.5, 0.3, 0.2);
                Variable shortage =
                    stage.variable("shortage", trucks ? Domain.integer(0, 9) : Domain.NON_NEGATIVE);
                Variable surplus = stage.variable("surplus", Domain.NON_NEGATIVE);
                stage.constraint(
                    "shortage",
                    shortage
                        .times(2)
                        .atLeast(
                            d.plus(e)
                                .minus(stage.incoming("a").times(3))
                                .minus(stage.incoming("b").times(2))));
                stage.constraint("surplus", surplus.atLeast(stage.incoming("a").times(3).minus(d)));
                stage.objective(
                    shortage
                        .times(3 * costs[2])
                        .plus(surplus.times(costs[3]))
                        .minus(e.times(costs[4] / 2)));
              })
          .build();
    }

    double choose(int stage, int previousA, TrainingOptions options, Norm norm, int perUnit) {
      double best = Double.POSITIVE_INFINITY;
      for (int a = 0; a <= 1 - previousA && stage < stages; a++) {
        for (int b = 0; b <= 1; b++) {
          best =
              Math.min(
                  best,
                  a * costs[0] + b * costs[1] + expect(stage + 1, a, b, options, norm, perUnit));
        }
      }
      return stage < stages ? best : 0;
    }

    /** The Wasserstein dual over the grid, which is convex in its multiplier. */
    private double expect(
        int stage, int a, int b, TrainingOptions options, Norm norm, int perUnit) {
      double side = options.attitude() == Attitude.ROBUST ? 1 : -1;
      double radius =
          options.radius()
              + a * options.radiusSlopes().getOrDefault("a", 0.0)
              + b * options.radiusSlopes().getOrDefault("b", 0.0);
      DoubleUnaryOperator dual =
          price -> {
            double total = price * radius;
            for (int i = 0; i < 3; i++) {
              double worst = Double.NEGATIVE_INFINITY;
              for (int cell = 0; cell < Math.pow(TOP * perUnit + 1, 2); cell++) {
                int row = cell / (TOP * perUnit + 1);
                double[] w = {
                  (double) row / perUnit, (double) (cell % (TOP * perUnit + 1)) / perUnit
                };
                double shortage = Math.max(0, (w[0] + w[1] - 3 * a - 2 * b) / 2);
                double cost =
                    3 * costs[2] * (trucks ? Math.ceil(shortage - 1e-9) : shortage)
                        + costs[3] * Math.max(0, 3 * a - w[0])
                        - w[1] * costs[4] / 2;
                worst =
                    Math.max(
                        worst,
                        side * cost
                            - price
                                * norm.distance(w, new double[] {samples[0][i], samples[1][i]}));
              }
              total += new double[] {0.5, 0.3, 0.2}[i] * worst;
            }
            return total;
          };
      double low = 0;
      double high = 200;
      while (high - low > 1e-9) {
        double third = (high - low) / 3;
        if (dual.applyAsDouble(low + third) < dual.applyAsDouble(high - third)) {
          high -= third;
        } else {
          low += third;
        }
      }
      return side * dual.applyAsDouble(low) + choose(stage, a, options, norm, perUnit);
    }
  }

  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void twoStagesMatchTheGridUnderBothAttitudes(@ForAll long seed) {
    for (TrainingOptions options :
        List.of(TrainingOptions.robust(0.7), TrainingOptions.receptive(0.7))) {
      for (Norm norm : List.of(Norm.L1, Norm.L_INFINITY)) {
        assertMatches(new Plants(seed, 2, false), options, norm);
        assertMatches(new Plants(seed, 2, false), sloped(options), norm);
      }
    }
  }

  @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF)
  void receptiveConvergesWithIntegerStages(@ForAll long seed) {
    for (int stages = 2; stages <= 3; stages++) {
      assertMatches(new Plants(seed, stages, true), TrainingOptions.receptive(0.7), Norm.L1);
      assertMatches(
          new Plants(seed, stages, true), sloped(TrainingOptions.receptive(0.7)), Norm.L1);
    }
  }

  @Property(tries = 5, seed = "3", shrinking = ShrinkingMode.OFF)
  void theCutGeneratingProblemAloneSolvesLinearRecourse(@ForAll long seed) {
    assertMatches(
        new Plants(seed, 2, false), TrainingOptions.receptive(0.7).withCuts("benders"), Norm.L1);
  }

  @Property(tries = 3, seed = "4", shrinking = ShrinkingMode.OFF)
  void theEuclideanNormIsJustBelowAFineGrid(@ForAll long seed) {
    Plants plants = new Plants(seed, 2, false);
    TrainingOptions options = TrainingOptions.receptive(0.7);
    Result result = Dasddp.train(plants.model(), boxed(options, Norm.L2));
    double grid = plants.choose(1, 0, options, Norm.L2, 10);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound()).isBetween(grid - 0.03, grid + 1e-6);
  }

  @Property(tries = 5, seed = "5", shrinking = ShrinkingMode.OFF)
  void anInexactSeparationGivesAValidBoundButNoProof(@ForAll long seed) {
    Plants plants = new Plants(seed, 3, false);
    TrainingOptions options = TrainingOptions.robust(0.7);
    Result result = Dasddp.train(plants.model(), boxed(options, Norm.L1));
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.policyValue()).isEmpty();
    assertThat(result.notes()).anyMatch(note -> note.contains("cannot be proven"));
    assertThat(result.bound())
        .isBetween(
            Dasddp.train(plants.model(), options).bound() - 1e-5,
            plants.choose(1, 0, options, Norm.L1, 2) + 1e-6);
  }

  @Test
  void supportsThatCannotApplyAreRefused() {
    Model model = new Plants(1, 2, false).model();
    TrainingOptions robust = TrainingOptions.robust(1);
    assertThatThrownBy(() -> Dasddp.train(model, robust.withSupport("d", 0, 4)))
        .hasMessageContaining("'e' varies");
    assertThatThrownBy(() -> Dasddp.train(model, boxed(robust, Norm.L1).withSupport("d", 9, 10)))
        .hasMessageContaining("outside its support");
    assertThatThrownBy(() -> Dasddp.train(model, robust.withSupport("z", 0, 4)))
        .hasMessageContaining("'z'");
    assertThatThrownBy(() -> Dasddp.train(model, boxed(robust, Norm.L1).withAmbiguity("kl")))
        .hasMessageContaining("Wasserstein");
    Model randomCost =
        Model.minimize("cost")
            .stage(
                stage ->
                    stage.objective(
                        stage.variable("y", Domain.BINARY).times(stage.random("c", 1, 2))))
            .build();
    assertThatThrownBy(() -> Dasddp.train(randomCost, robust.withSupport("c", 0, 3)))
        .hasMessageContaining("right-hand sides");
  }

  private static TrainingOptions sloped(TrainingOptions options) {
    return options.withRadiusSlope("a", 0.9).withRadiusSlope("b", -0.5);
  }

  private static TrainingOptions boxed(TrainingOptions options, Norm norm) {
    return options
        .withSupport("d", 0, TOP)
        .withSupport("e", 0, TOP)
        .withSetting(
            "wasserstein.norm",
            List.of("1", "2", "inf").get(List.of(Norm.L1, Norm.L2, Norm.L_INFINITY).indexOf(norm)));
  }

  private static void assertMatches(Plants plants, TrainingOptions options, Norm norm) {
    Result result = Dasddp.train(plants.model(), boxed(options, norm));
    assertThat(result.status()).as(result.settings().toString()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound())
        .as(result.settings().toString())
        .isCloseTo(plants.choose(1, 0, options, norm, 2), within(2e-5));
  }
}
