package io.dasddp.cli.internal.options;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.training.TrainingOptions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The shape of the ambiguity set, apart from the attitude and the radius. */
public final class AmbiguityOptions {
  @Option(
      names = "--ambiguity",
      paramLabel = "ID",
      description =
          "wasserstein (default), total-variation, cvar, moment, chi-squared, kl, or a plugin's.")
  @Nullable String ambiguity;

  @Option(
      names = "--radius-slope",
      paramLabel = "STATE=V",
      description = "The radius grows by V while that incoming state is 1. Repeatable.")
  Map<String, Double> slopes = new LinkedHashMap<>();

  @Option(
      names = "--support",
      paramLabel = "NAME=LOW:HIGH",
      description = "Let a random variable take any value in this range. Repeatable.")
  Map<String, Converters.Range> supports = new LinkedHashMap<>();

  public TrainingOptions applyTo(TrainingOptions options) {
    TrainingOptions result = ambiguity == null ? options : options.withAmbiguity(ambiguity);
    for (Map.Entry<String, Double> slope : slopes.entrySet()) {
      result = result.withRadiusSlope(slope.getKey(), slope.getValue());
    }
    for (Map.Entry<String, Converters.Range> support : supports.entrySet()) {
      result =
          result.withSupport(support.getKey(), support.getValue().low(), support.getValue().high());
    }
    return result;
  }

  /** Refuses each of these options, none of which the neutral attitude would use. */
  void requireNone() {
    refuseIf(ambiguity != null, "--ambiguity");
    refuseIf(!slopes.isEmpty(), "--radius-slope");
    refuseIf(!supports.isEmpty(), "--support");
  }

  static void refuseIf(boolean given, String option) {
    if (given) {
      throw new InvalidInputException(
          option
              + " has no meaning under the neutral attitude; drop it, or add --attitude robust or"
              + " --attitude receptive");
    }
  }
}
