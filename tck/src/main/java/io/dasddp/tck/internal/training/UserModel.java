package io.dasddp.tck.internal.training;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.Attitude;
import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.model.Model;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.tck.internal.rule.Inapplicable;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Violation;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The user's own model. Its optimum is unknown, so checks on it look for contradictions.
 *
 * @param options carry the user's settings
 */
public record UserModel(Model model, TrainingOptions options) {
  private static final int MOST_STAGES = 4;
  private static final int ITERATIONS = 30;
  private static final double SECONDS = 10;

  /** Reads the model that the user gave. */
  public static UserModel of(PluginUnderTest<?> subject) {
    TrainingOptions options = TrainingOptions.neutral().withThreads(2);
    for (Map.Entry<String, String> setting : subject.given().entrySet()) {
      options = options.withSetting(setting.getKey(), setting.getValue());
    }
    return new UserModel(
        Dasddp.read(subject.file().orElseThrow(), options, warning -> {}), options);
  }

  /** Returns a few stages from the second to the last, counted from 0. */
  public List<Integer> stages() {
    int last = model.stages().size() - 1;
    if (last == 0) {
      throw new Inapplicable("the model has only one stage");
    }
    return IntStream.range(0, MOST_STAGES)
        .map(k -> 1 + k * (last - 1) / (MOST_STAGES - 1))
        .distinct()
        .boxed()
        .toList();
  }

  /** Trains briefly with the default plugins and with a choice. No proven limits may cross. */
  public void compare(Attitude attitude, UnaryOperator<TrainingOptions> choice) {
    TrainingOptions brief =
        options
            .withAttitude(attitude, attitude == Attitude.NEUTRAL ? 0 : 0.1)
            .withIterationLimit(ITERATIONS)
            .withTimeLimit(SECONDS);
    Result own = Inapplicable.ifRefused(() -> train(choice.apply(brief), brief));
    Result usual = Inapplicable.ifRefused(() -> Dasddp.train(model, brief));
    requireOrdered(own, "with the plugin", usual, "without it");
    requireOrdered(usual, "without the plugin", own, "with it");
  }

  /** A model that only the plugin finds unsolvable is a finding. */
  private Result train(TrainingOptions chosen, TrainingOptions usual) {
    try {
      return Dasddp.train(model, chosen);
    } catch (UnsolvableModelException e) {
      require(
          Dasddp.train(model, usual).upperBound().isEmpty(),
          "only with the plugin, %s",
          String.valueOf(e.getMessage()));
      throw e;
    }
  }

  private static void requireOrdered(Result first, String one, Result second, String other) {
    double lower = first.lowerBound().orElse(Double.NEGATIVE_INFINITY);
    double upper = second.upperBound().orElse(Double.POSITIVE_INFINITY);
    require(
        lower <= upper + 10 * Violation.tolerance(upper),
        "training %s proves an optimum of at least %s, but %s of at most %s",
        one,
        lower,
        other,
        upper);
  }
}
