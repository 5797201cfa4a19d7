package io.dasddp.formats.internal;

import io.dasddp.api.InvalidInputException;
import io.dasddp.io.ReadLimits;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;

/** Checks the probabilities that files give, and repairs their rounding. */
public final class Probabilities {
  /** The difference that floating-point arithmetic alone explains. */
  public static final double NOISE = 1e-9;

  private static final double ROUNDING = 0.01;
  private static final long MAX_VALUES = 50_000_000;

  private Probabilities() {}

  /**
   * Returns the probabilities scaled to sum to 1, warning if that changes them.
   *
   * @param place starts the warning or the refusal
   */
  public static double[] rescaled(double[] given, String place, Consumer<String> warnings) {
    double total = Arrays.stream(given).sum();
    String sum = place + ": the probabilities sum to " + (float) total;
    if (Math.abs(total - 1) > ROUNDING + NOISE) {
      throw new InvalidInputException(sum + "; they must sum to 1");
    }
    if (Math.abs(total - 1) > NOISE) {
      warnings.accept(sum + " and were rescaled to sum to 1");
    }
    return Arrays.stream(given).map(p -> p / total).toArray();
  }

  /** Refuses a distribution past the limits, before it is built. */
  public static void checkSize(double outcomes, int coordinates, String place) {
    if (outcomes > ReadLimits.MAX_OUTCOMES || outcomes * coordinates > MAX_VALUES) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s: %.7g outcomes of %d random variables are past the limit of %d outcomes and %d values; sample fewer outcomes",
              place,
              outcomes,
              coordinates,
              ReadLimits.MAX_OUTCOMES,
              MAX_VALUES));
    }
  }
}
