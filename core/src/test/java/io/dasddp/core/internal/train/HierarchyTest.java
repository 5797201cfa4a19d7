package io.dasddp.core.internal.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.core.spi.kit.Workbench;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The hierarchy of relaxations. */
class HierarchyTest {
  private static final int FULL = RandomModel.STATES + 1;

  @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
  void theBoundNeverFallsWithTheLevelAndIsTightAtTheTop(@ForAll long seed) {
    RandomModel random = new RandomModel(seed, true);
    TrainingOptions options = TrainingOptions.neutral();
    int last = random.stages - 1;
    try (Workbench bench = new Workbench(random.model(), options)) {
      for (int bits = 0; bits < 1 << RandomModel.STATES; bits++) {
        double[] state = RandomModel.state(bits);
        double below = bench.subproblem(last, 0).tangent(state).orElseThrow().at(state);
        for (int level = 1; level <= FULL; level++) {
          Cut cut = bench.subproblem(last, 0).hullTangent(state, level).orElseThrow();
          assertThat(cut.at(state)).isGreaterThanOrEqualTo(below - 1e-7);
          below = cut.at(state);
          for (int other = 0; other < 1 << RandomModel.STATES; other++) {
            assertThat(cut.at(RandomModel.state(other)))
                .isLessThanOrEqualTo(random.value(last, other, 0, options) + 1e-7);
          }
        }
        assertThat(below).isCloseTo(random.value(last, bits, 0, options), within(1e-7));
      }
    }
  }

  @Property(tries = 8, seed = "2", shrinking = ShrinkingMode.OFF)
  void aRisingOrFullLevelReachesTheOptimum(@ForAll long seed) {
    RandomModel random = new RandomModel(seed, true);
    TrainingOptions rising = TrainingOptions.receptive(0.9).withCuts("disjunctive");
    for (TrainingOptions options :
        List.of(rising, rising.withSetting("disjunctive.level", "" + FULL))) {
      Result result = Dasddp.train(random.model(), options);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.bound()).isCloseTo(random.optimum(options), within(1e-4));
    }
  }

  @Test
  void aLevelThatIsTooLargeIsRefused() {
    Model model =
        Model.minimize("wide")
            .stages(
                2,
                stage -> {
                  for (int j = 0; j < 30; j++) {
                    stage.objective(stage.state("x" + j, Domain.BINARY).out());
                  }
                })
            .build();
    assertThatThrownBy(
            () ->
                Dasddp.train(
                    model,
                    TrainingOptions.neutral()
                        .withCuts("disjunctive")
                        .withSetting("disjunctive.level", "30")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("stage 2", "too large to build");
  }
}
