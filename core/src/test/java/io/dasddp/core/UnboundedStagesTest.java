package io.dasddp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stages that only later ones limit, and costs-to-go that fall without end. */
class UnboundedStagesTest {
  private static final TrainingOptions OPTIONS =
      TrainingOptions.neutral().withSetting("engine.dump-folder", "target/dumps");

  /** Stage 1 earns 6 a unit. The units are handed on, and the last stage pays for those past 20. */
  private static Model profitFirst(int stages, double... overtime) {
    return Model.minimize("profit first")
        .stage(stage -> stage.objective(stage.outgoing("x", Domain.NON_NEGATIVE).times(-6)))
        .stages(
            stages - 2,
            stage ->
                stage.constraint(
                    "keep", stage.outgoing("x", Domain.FREE).equalTo(stage.incoming("x"))))
        .stage(
            stage -> {
              Variable over = stage.variable("over", Domain.NON_NEGATIVE);
              stage.constraint("hours", stage.incoming("x").atMost(over.plus(20)));
              stage.objective(over.times(stage.random("price", overtime)));
            })
        .build();
  }

  @ParameterizedTest
  @CsvSource({"3, S", "5, S", "3, D"})
  void aCostSeveralStagesLaterStopsAProfit(int stages, String scheme) {
    assertOptimal(Dasddp.train(profitFirst(stages, 4, 10), OPTIONS.withScheme(scheme)), -120);
  }

  @Test
  void theAttitudeDecidesWhetherAProfitHasAnEnd() {
    Model model = profitFirst(3, 2, 8);
    assertThatThrownBy(() -> Dasddp.train(model, OPTIONS))
        .isInstanceOf(UnsolvableModelException.class)
        .hasMessageContainingAll("unbounded", "stage 1");
    assertOptimal(Dasddp.train(model, TrainingOptions.robust(2)), -120);
  }

  @Test
  void aRayThatGainsExactlyNothingIsNoFault() {
    assertOptimal(Dasddp.train(profitFirst(3, 5.9, 6, 6.1), OPTIONS), -120);
  }

  @Test
  void aLaterLimitStopsAProfit() {
    Model model =
        Model.maximize("limit")
            .stage(stage -> stage.objective(stage.outgoing("x", Domain.FREE).times(2)))
            .stage(
                stage ->
                    stage.constraint(
                        "room", stage.incoming("x").atMost(stage.random("room", 7, 9))))
            .build();
    assertOptimal(Dasddp.train(model, OPTIONS), 14);
  }

  @Test
  void aSalvageValueNeedsNoGivenBound() {
    Model model =
        Model.maximize("salvage")
            .stage(stage -> stage.objective(stage.outgoing("x", Domain.NON_NEGATIVE).times(-2)))
            .stage(
                stage -> {
                  Variable sold = stage.variable("sold", Domain.NON_NEGATIVE);
                  stage.constraint("stock", sold.atMost(stage.incoming("x")));
                  stage.constraint("demand", sold.atMost(stage.random("demand", 10, 20)));
                  stage.objective(sold.times(5).plus(stage.incoming("x").minus(sold)));
                })
            .build();
    Result early = Dasddp.train(model, OPTIONS.withIterationLimit(1));
    assertThat(early.bound()).isFinite().isGreaterThan(40 - 1e-9);
    assertOptimal(Dasddp.train(model, OPTIONS), 40);
  }

  private static void assertOptimal(Result result, double optimum) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound()).isCloseTo(optimum, within(1e-6));
  }
}
