package io.dasddp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** States that are not binary, bounds on the cost-to-go, and models without an optimum. */
class StatesTest {
  @TempDir Path folder;

  @Test
  void boundedIntegersAreExpanded() {
    Result result = Dasddp.train(Models.stock(4));
    assertOptimal(result, Models.stockCost(1, 4, 1));
    assertThat(result.firstStage()).containsOnlyKeys("stock");
  }

  @Test
  void aStateThatItsRowsForceToBeIntegralIsExpanded() {
    Model model =
        Model.minimize("parity")
            .stage(
                stage -> {
                  Variable x = stage.outgoing("x", Domain.NON_NEGATIVE);
                  stage.constraint(
                      "link", x.equalTo(stage.variable("u", Domain.integer(0, 5)).plus(1)));
                  stage.objective(x.times(0.1));
                })
            .stage(
                stage -> {
                  Variable rest = stage.variable("rest", Domain.NON_NEGATIVE);
                  Variable fours = stage.variable("fours", Domain.integer(0, 9));
                  stage.constraint(
                      "divide",
                      fours
                          .times(4)
                          .plus(rest)
                          .equalTo(stage.incoming("x").plus(stage.random("w", 0, 1))));
                  stage.objective(rest);
                })
            .build();
    // x = 4 leaves the remainders 0 and 1.
    assertOptimal(Dasddp.train(model), 0.4 + 0.5);
    assertOptimal(Dasddp.train(model, TrainingOptions.receptive(0.25)), 0.4 + 0.25);
  }

  @Test
  void continuousStatesWorkUnderNeutralAndRobust() {
    Model model = Models.newsvendor(Domain.NON_NEGATIVE);
    assertOptimal(Dasddp.train(model), 5);
    assertOptimal(Dasddp.train(model, TrainingOptions.robust(1)), 5);
    assertOptimal(Dasddp.train(model, TrainingOptions.robust(1).withScheme("D")), 5);
  }

  @Test
  void receptiveNeedsAPrecisionForContinuousStatesAndSaysSo() {
    Model model = Models.newsvendor(Domain.continuous(0, 20));
    assertThatThrownBy(() -> Dasddp.train(model, TrainingOptions.receptive(1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'x'", "engine.precision");
    Result result =
        Dasddp.train(model, TrainingOptions.receptive(1).withSetting("engine.precision", "0.5"));
    // A radius of 1 moves a quarter of the mass from 10 to 14.
    assertOptimal(result, -14 + 1.5 * (0.15 * 10 + 0.85 * 14));
    assertThat(result.notes()).anyMatch(note -> note.contains("binarised model"));
  }

  @Test
  void aGapFromIntegerStagesAfterContinuousStatesIsClosedOrReported() {
    Model model =
        Model.minimize("ceiling")
            .stage(
                stage ->
                    stage.constraint(
                        "fix", stage.outgoing("x", Domain.continuous(0, 1)).equalTo(0.5)))
            .stage(
                stage -> {
                  Variable y = stage.variable("y", Domain.BINARY);
                  stage.constraint("cover", y.atLeast(stage.incoming("x")));
                  stage.objective(y);
                })
            .build();
    assertOptimal(Dasddp.train(model), 1);
    Result result =
        Dasddp.train(model, TrainingOptions.neutral().withCuts("benders", "lagrangian"));
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.bound()).isCloseTo(0.5, within(1e-7));
    assertThat(result.policyValue()).hasValue(1);
    assertThat(result.notes()).anyMatch(note -> note.contains("continuous states"));
  }

  @Test
  void feasibilityCutsWorkOnContinuousStates() {
    assertOptimal(Dasddp.train(cover(10)), 7.5);
  }

  @Test
  void anInfeasibleStageIsNamedAndSaved() throws IOException {
    assertThatThrownBy(
            () ->
                Dasddp.train(
                    cover(5),
                    TrainingOptions.neutral().withSetting("engine.dump-folder", folder.toString())))
        .isInstanceOf(UnsolvableModelException.class)
        .hasMessageContainingAll("infeasible", "stage 2, outcome", "x=", folder.toString());
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(Files.readString(files.findFirst().orElseThrow()))
          .contains("ROWS", "x.in", "ENDATA");
    }
  }

  @Test
  void anUnboundedStageIsNamed() {
    Model model =
        Model.maximize("unbounded")
            .stage(stage -> stage.outgoing("x", Domain.BINARY))
            .stage(stage -> stage.objective(stage.variable("y", Domain.NON_NEGATIVE)))
            .build();
    assertThatThrownBy(
            () ->
                Dasddp.train(
                    model,
                    TrainingOptions.neutral().withSetting("engine.dump-folder", folder.toString())))
        .isInstanceOf(UnsolvableModelException.class)
        .hasMessageContainingAll("unbounded", "stage 2");
  }

  @Test
  void aSuppliedBoundIsNeverNeededButIsChecked() {
    assertOptimal(Dasddp.train(resale(Double.POSITIVE_INFINITY, OptionalDouble.empty())), -1);
    assertOptimal(Dasddp.train(resale(3, OptionalDouble.empty())), -1);
    assertOptimal(Dasddp.train(resale(3, OptionalDouble.of(-50))), -1);
    assertThatThrownBy(() -> Dasddp.train(resale(3, OptionalDouble.of(-1))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("is wrong");
  }

  @Test
  void tooManyStatesGiveALabelledEstimate() {
    Inventory inventory = new Inventory(1, 4);
    Result result =
        Dasddp.train(
            inventory.model(), TrainingOptions.neutral().withSetting("engine.max-states", "2"));
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.policyValue()).isEmpty();
    Estimate estimate = result.estimate().orElseThrow();
    assertThat(estimate.mean()).isCloseTo(inventory.optimum(), within(2 * estimate.halfWidth()));
    assertThat(result.notes()).anyMatch(note -> note.contains("not a bound"));
  }

  @Test
  void limitsAndStopRequestsLeaveAValidBound() {
    double optimum = Models.stockCost(1, 4, 1);
    Result limited = Dasddp.train(Models.stock(4), TrainingOptions.neutral().withIterationLimit(1));
    assertThat(limited.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(optimum).isBetween(limited.bound(), limited.policyValue().orElseThrow() + 1e-9);
    AtomicBoolean stop = new AtomicBoolean();
    Result stopped =
        Dasddp.train(
            Models.stock(4),
            TrainingOptions.neutral()
                .withListener(iteration -> stop.set(true))
                .withStopRequest(stop::get));
    assertThat(stopped.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(stopped.bound()).isEqualTo(limited.bound());
    assertThat(
            Dasddp.train(Models.stock(4), TrainingOptions.neutral().withTimeLimit(1e-9)).status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void badChoicesListTheCandidates() {
    Model model = Models.stock(2);
    assertThatThrownBy(() -> Dasddp.train(model, TrainingOptions.receptive(1).withScheme("S")))
        .hasMessageContainingAll("receptive", "C, R");
    assertThatThrownBy(() -> Dasddp.train(model, TrainingOptions.neutral().withCuts("magic")))
        .hasMessageContainingAll("'magic'", "benders");
    assertThatThrownBy(
            () ->
                Dasddp.train(model, TrainingOptions.neutral().withSetting("wasserstein.norm", "3")))
        .hasMessageContaining("wasserstein.norm");
    assertThatThrownBy(
            () -> Dasddp.train(model, TrainingOptions.robust(1).withRadiusSlope("stock", -0.2)))
        .hasMessageContaining("negative");
    assertThatThrownBy(
            () -> Dasddp.train(model, TrainingOptions.robust(1).withRadiusSlope("stick", 1)))
        .hasMessageContaining("'stick'");
  }

  private static Model cover(double capacity) {
    return Model.minimize("cover")
        .stage(stage -> stage.objective(stage.outgoing("x", Domain.continuous(0, capacity))))
        .stage(
            stage ->
                stage.constraint(
                    "cover", stage.incoming("x").atLeast(stage.random("need", 2, 7.5))))
        .build();
  }

  /** The first unit costs 1 and further ones 3; each sells for 2. */
  private static Model resale(double most, OptionalDouble givenBound) {
    return Model.minimize("resale")
        .stage(
            stage -> {
              Variable x = stage.outgoing("x", Domain.NON_NEGATIVE);
              Variable extra = stage.variable("extra", Domain.continuous(0, most));
              stage.constraint("extra", x.atMost(extra.plus(1)));
              stage.objective(x.plus(extra.times(2)));
              givenBound.ifPresent(stage::costToGoBound);
            })
        .stage(stage -> stage.objective(stage.incoming("x").times(-2)))
        .build();
  }

  private static void assertOptimal(Result result, double optimum) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound()).isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
  }
}
