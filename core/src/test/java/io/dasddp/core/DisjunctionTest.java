package io.dasddp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.RandomVariable;
import io.dasddp.api.model.State;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.spi.kit.Workbench;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Disjunctive stages, the extended formulation and DA-SDDP-DP against enumeration. */
class DisjunctionTest {
  private static final int BLOCKS = 3;
  private static final double[] OUTCOMES = {-1, 2};

  /**
   * Each block sets both states and confines y, which lies in [-3, 5], to an interval that depends
   * on the incoming state.
   */
  private static final class Modes {
    static final int STAGES = 3;
    final int[][][] blocks = new int[STAGES][BLOCKS][];
    final double[][] costs = new double[STAGES][];

    Modes(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      for (int t = 0; t < STAGES; t++) {
        Arrays.setAll(
            blocks[t],
            h ->
                new int[] {
                  random.nextInt(2),
                  random.nextInt(2),
                  random.nextInt(-3, 2),
                  random.nextInt(-3, 4),
                  h == 0 ? 0 : random.nextInt(-2, 5),
                  random.nextInt(1, 4)
                });
        blocks[t][0][3] = Math.abs(blocks[t][0][3]) % 2;
        costs[t] = random.ints(3, -4, 5).asDoubleStream().toArray();
      }
    }

    Model model() {
      return Model.minimize("modes")
          .stages(
              STAGES,
              stage -> {
                int t = stage.number() - 1;
                State a = stage.state("a", Domain.BINARY);
                State b = stage.state("b", Domain.BINARY);
                Variable y = stage.variable("y", Domain.continuous(-3, 5));
                RandomVariable w = stage.random("w", OUTCOMES);
                stage.disjunction(
                    "mode",
                    Arrays.stream(blocks[t])
                        .map(
                            h ->
                                List.of(
                                    a.out().equalTo(h[0]),
                                    b.out().equalTo(h[1]),
                                    y.minus(a.in().times(h[3]))
                                        .minus(b.in().times(h[4]))
                                        .minus(w)
                                        .between(h[2], h[2] + h[5])))
                        .toList());
                stage.objective(
                    a.out()
                        .times(costs[t][0])
                        .plus(b.out().times(costs[t][1]))
                        .plus(y.times(w.plus(costs[t][2]))));
              })
          .build();
    }

    double value(int t, int a, int b, double w, double shift) {
      double best = Double.POSITIVE_INFINITY;
      for (int[] h : blocks[t]) {
        double start = h[2] + h[3] * a + h[4] * b + w;
        double low = Math.max(-3, start);
        double high = Math.min(5, start + h[5]);
        double price = w + costs[t][2];
        if (low <= high) {
          best =
              Math.min(
                  best,
                  h[0] * costs[t][0]
                      + h[1] * costs[t][1]
                      + Math.min(price * low, price * high)
                      + costToGo(t + 1, h[0], h[1], shift));
        }
      }
      return best;
    }

    /**
     * A ball around two equally likely outcomes moves a fixed share of mass toward the worse or the
     * better.
     */
    double costToGo(int t, int a, int b, double shift) {
      if (t == STAGES) {
        return 0;
      }
      double first = value(t, a, b, OUTCOMES[0], shift);
      double second = value(t, a, b, OUTCOMES[1], shift);
      return Double.isInfinite(first + second)
          ? first + second
          : (first + second) / 2 + shift * Math.abs(first - second);
    }
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void theExtendedFormulationEqualsTheBestDisjunctAtEveryBinaryState(@ForAll long seed) {
    Modes modes = new Modes(seed);
    try (Workbench bench = new Workbench(modes.model(), TrainingOptions.neutral())) {
      for (int state = 0; state < 4; state++) {
        for (int i = 0; i < OUTCOMES.length; i++) {
          double[] point = {state & 1, state >> 1};
          double hull =
              bench
                  .subproblem(2, i)
                  .hullTangent(point, BLOCKS)
                  .map(cut -> cut.at(point))
                  .orElse(Double.POSITIVE_INFINITY);
          assertThat(hull)
              .isCloseTo(modes.value(2, state & 1, state >> 1, OUTCOMES[i], 0), within(1e-7));
        }
      }
    }
  }

  @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
  void bothMethodsMatchEnumerationAndOneSolvesOnlyLps(@ForAll long seed) {
    Modes modes = new Modes(seed);
    Map.of(
            0.0,
            TrainingOptions.neutral(),
            0.2,
            TrainingOptions.robust(0.6),
            -0.2,
            TrainingOptions.receptive(0.6))
        .forEach(
            (shift, options) -> {
              Result lps =
                  Dasddp.train(
                      modes.model(),
                      options
                          .withSetting("engine.method", "disjunctive")
                          .withSetting("engine.node-limit", "0")
                          .withCuts("benders"));
              assertThat(lps.history()).allMatch(iteration -> iteration.milpSolves() == 0);
              for (Result result : List.of(lps, Dasddp.train(modes.model(), options))) {
                assertThat(result.status()).isEqualTo(Status.OPTIMAL);
                assertThat(result.bound()).isCloseTo(modes.costToGo(0, 0, 0, shift), within(5e-5));
              }
            });
  }

  @Test
  void anUnboundedVariableInABlockIsRefused() {
    Model model =
        Model.minimize("open")
            .stage(
                stage -> {
                  Variable y = stage.variable("y", Domain.NON_NEGATIVE);
                  stage.disjunction("either", List.of(List.of(y.atLeast(2)), List.of(y.atMost(1))));
                })
            .build();
    assertThatThrownBy(() -> Dasddp.train(model))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'either'", "'y'");
  }
}
