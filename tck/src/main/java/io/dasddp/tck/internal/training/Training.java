package io.dasddp.tck.internal.training;

import static io.dasddp.tck.internal.rule.Violation.require;
import static io.dasddp.tck.internal.rule.Violation.requireClose;

import io.dasddp.api.Attitude;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.model.Domain;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.tck.internal.reference.Enumerator;
import io.dasddp.tck.internal.reference.ReferenceInstance;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.rule.Violation;
import java.util.Locale;
import java.util.Map;

/** Trains reference instances, and compares the results with their enumerated optima. */
public final class Training {
  private static final int STAGES = 3;
  private static final int ITERATIONS = 300;

  private Training() {}

  /** Returns the options that carry a subject's settings, under the kit's own kind of set. */
  public static TrainingOptions options(PluginUnderTest<?> subject) {
    TrainingOptions options =
        TrainingOptions.neutral().withThreads(2).withIterationLimit(ITERATIONS);
    for (Map.Entry<String, String> setting : subject.given().entrySet()) {
      if (!isEngineSetting(setting.getKey())) {
        options = options.withSetting(setting.getKey(), setting.getValue());
      }
    }
    return options.withAmbiguity("wasserstein").withSetting("wasserstein.norm", "1");
  }

  /** Returns whether a setting is the engine's, and so meant for the user's model alone. */
  public static boolean isEngineSetting(String name) {
    return name.toLowerCase(Locale.ROOT).startsWith("engine.");
  }

  /** Draws an instance with binary states and complete recourse. */
  public static ReferenceInstance draw(Trial trial) {
    return trial.note(
        "instance", ReferenceInstance.draw(trial, STAGES, Domain.BINARY, Double.POSITIVE_INFINITY));
  }

  /**
   * Trains a drawn instance. The bound must not pass the optimum, and if exact must be proven to
   * meet it.
   */
  public static void check(
      Trial trial, TrainingOptions base, Attitude attitude, boolean sloped, boolean exact) {
    ReferenceInstance instance = draw(trial);
    Cut radius =
        Enumerator.drawRadius(trial, trial.note("attitude", attitude), instance.states(), sloped);
    TrainingOptions options =
        base.withAttitude(attitude, radius.intercept()).withSeed(trial.seed());
    for (int j = 0; j < instance.states(); j++) {
      options = radius.slope(j) == 0 ? options : options.withRadiusSlope("x" + j, radius.slope(j));
    }
    double optimum = Enumerator.optimum(instance, attitude, radius);
    double tolerance = 10 * Violation.tolerance(optimum);
    Result result = Dasddp.train(instance.model(), options);
    require(
        result.bound() <= optimum + tolerance,
        "the bound %s is above the optimum %s",
        result.bound(),
        optimum);
    if (exact) {
      requireClose(
          "when training ended " + result.status() + ", the bound",
          result.bound(),
          optimum,
          tolerance);
      require(result.status() == Status.OPTIMAL, "training ended %s", result.status());
    }
  }
}
