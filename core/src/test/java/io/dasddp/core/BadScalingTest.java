package io.dasddp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Model;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.extensive.ExtensiveForm;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/**
 * The same problems in other units, and with the penalties, big Ms and constants of real models.
 */
class BadScalingTest {
  private static final TrainingOptions OPTIONS = TrainingOptions.neutral().withThreads(1);

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void theOptimumScalesWithMoney(
      @ForAll long seed,
      @ForAll @IntRange(min = -9, max = 10) int power,
      @ForAll boolean whole,
      @ForAll boolean reward) {
    Inventory inventory = new Inventory(seed);
    inventory.money = (reward ? -1 : 1) * Math.pow(10, power);
    inventory.wholeStock = whole;
    check(inventory, OPTIONS);
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void theOptimumIgnoresUnits(
      @ForAll long seed,
      @ForAll @IntRange(min = -8, max = 10) int power,
      @ForAll boolean resolver) {
    Inventory inventory = new Inventory(seed);
    inventory.unit = Math.pow(10, power);
    check(inventory, OPTIONS.withSetting("engine.resolver", resolver ? "auto" : "off"));
  }

  @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
  void aPenaltyHidesNoSmallCost(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 8) int power,
      @ForAll boolean whole,
      @ForAll boolean resolver) {
    Inventory inventory = new Inventory(seed);
    inventory.penalty = 1.9 * Math.pow(10, power);
    inventory.wholeStock = whole;
    check(inventory, OPTIONS.withSetting("engine.resolver", resolver ? "auto" : "off"));
  }

  @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
  void aBigMOpensNothingForFree(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 13) int power, @ForAll boolean backend) {
    Inventory inventory = new Inventory(seed);
    inventory.bigM = Math.pow(10, power);
    inventory.wholeStock = true;
    check(inventory, backend ? OPTIONS.withSetting("engine.node-limit", "0") : OPTIONS);
  }

  @Property(tries = 20, seed = "5", shrinking = ShrinkingMode.OFF)
  void aConstantBlursNothing(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 14) int power, @ForAll boolean whole) {
    Inventory inventory = new Inventory(seed);
    inventory.constant = Math.pow(10, power);
    inventory.wholeStock = whole;
    check(inventory, OPTIONS);
  }

  @Property(tries = 60, seed = "6", shrinking = ShrinkingMode.OFF)
  void beyondDoublePrecisionTheBoundsHoldAndANoteNamesTheCost(
      @ForAll long seed, @ForAll @IntRange(min = 11, max = 14) int power, @ForAll boolean whole) {
    Inventory inventory = new Inventory(seed);
    inventory.penalty = Math.PI * Math.pow(10, power);
    inventory.wholeStock = whole;
    Result result = Dasddp.train(inventory.model(), OPTIONS);
    double tolerance = 2e-6 * Math.max(1, inventory.optimum());
    assertThat(result.bound()).isLessThan(inventory.optimum() + tolerance);
    assertThat(result.upperBound().orElse(Double.POSITIVE_INFINITY))
        .isGreaterThan(inventory.optimum() - tolerance);
    if (result.status() != Status.OPTIMAL) {
      assertThat(result.notes())
          .anyMatch(note -> note.contains("Double precision") && note.contains("'lost'"));
    }
  }

  @Property(tries = 15, seed = "7", shrinking = ShrinkingMode.OFF)
  void productionWithoutCompleteRecourseAgreesWithTheExtensiveForm(@ForAll long seed) {
    Model model = Plant.model(seed);
    Result whole =
        new ExtensiveForm(model, OPTIONS.withSetting("engine.resolver", "off"), 1_000_000).solve();
    assertThat(whole.status()).isEqualTo(Status.OPTIMAL);
    Result result = Dasddp.train(model, OPTIONS);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound()).isCloseTo(whole.bound(), within(2e-6 * Math.max(1, whole.bound())));
  }

  @Property(tries = 10, seed = "8", shrinking = ShrinkingMode.OFF)
  void aPolicyAcceptsItsOwnStatesRoundedToTenDigits(@ForAll long seed) {
    Model model = Plant.model(seed);
    Result result = Dasddp.train(model, OPTIONS);
    Map<String, Double> rounded = new HashMap<>();
    result
        .firstStage()
        .forEach(
            (name, value) ->
                rounded.put(name, new BigDecimal(value).round(new MathContext(10)).doubleValue()));
    Distribution second = model.stages().get(1).distribution();
    for (int i = 0; i < second.size(); i++) {
      Map<String, Double> outcome = new HashMap<>();
      for (int k = 0; k < second.names().size(); k++) {
        outcome.put(second.names().get(k), second.values(i)[k]);
      }
      double exact = result.policy().decide(2, result.firstStage(), outcome).objective();
      assertThat(result.policy().decide(2, rounded, outcome).objective())
          .isCloseTo(exact, within(1e-4 * Math.max(1, result.bound())));
    }
  }

  private static void check(Inventory inventory, TrainingOptions options) {
    Result result = Dasddp.train(inventory.model(), options);
    double tolerance = 2e-6 * Math.max(Math.abs(inventory.money), Math.abs(inventory.optimum()));
    assertThat(result.status()).as(result.toString()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound()).isCloseTo(inventory.optimum(), within(tolerance));
    assertThat(result.policyValue().orElseThrow())
        .isCloseTo(inventory.optimum(), within(tolerance));
  }
}
