package io.dasddp.cli.internal.options;

import io.dasddp.api.Attitude;
import io.dasddp.api.InvalidInputException;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.io.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One attitude with its ambiguity set and radius. */
public final class AttitudeOptions {
  @Option(
      names = "--attitude",
      paramLabel = "ATTITUDE",
      description = "neutral (default), robust (or dro) or receptive (or drr).")
  Attitude attitude = Attitude.NEUTRAL;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description = "The size of the ambiguity set. Required unless neutral.")
  @Nullable Double radius;

  @Mixin AmbiguityOptions ambiguity = new AmbiguityOptions();

  public TrainingOptions applyTo(TrainingOptions options) {
    if (attitude == Attitude.NEUTRAL) {
      AmbiguityOptions.refuseIf(radius != null, "--radius");
      ambiguity.requireNone();
      return options.withAttitude(attitude, 0);
    }
    if (radius == null) {
      throw new InvalidInputException(
          "--attitude "
              + Text.word(attitude)
              + " needs the size of the ambiguity set; add --radius R");
    }
    return ambiguity.applyTo(options.withAttitude(attitude, radius));
  }
}
