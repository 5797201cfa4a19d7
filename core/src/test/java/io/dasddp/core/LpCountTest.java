package io.dasddp.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.dasddp.api.model.Model;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

/** The LPs that a few small models take, so that a change that wastes some does not pass unseen. */
class LpCountTest {
  private static final Percentage MARGIN = Percentage.withPercentage(10);

  @Test
  void binaryStates() {
    assertThat(count(Models.stock(5), TrainingOptions.neutral())).isCloseTo(1087L, MARGIN);
    assertThat(count(Models.stock(5), TrainingOptions.receptive(0.5))).isCloseTo(1226L, MARGIN);
  }

  @Test
  void continuousStates() {
    assertThat(count(new Inventory(1, 14).model(), TrainingOptions.robust(0.5)))
        .isCloseTo(903L, MARGIN);
  }

  @Test
  void feasibilityCuts() {
    assertThat(count(Plant.model(1), TrainingOptions.neutral())).isCloseTo(176L, MARGIN);
  }

  private static long count(Model model, TrainingOptions options) {
    Result result = Dasddp.train(model, options);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.history().get(result.history().size() - 1).lpSolves();
  }
}
