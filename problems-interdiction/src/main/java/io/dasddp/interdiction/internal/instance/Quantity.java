package io.dasddp.interdiction.internal.instance;

import io.dasddp.api.InvalidInputException;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;

/** A capacity, a demand or the success of an attack: fixed, or random with or without a recipe. */
public sealed interface Quantity {
  /** Returns the capacity of an arc that carries any flow. */
  static Quantity unlimited() {
    return new Fixed(Double.POSITIVE_INFINITY);
  }

  /** The same value in every outcome. It is no part of the random vector. */
  record Fixed(double value) implements Quantity {
    /** Refuses a negative value. */
    public Fixed {
      if (value != Double.POSITIVE_INFINITY) {
        Checks.amount("the value", value);
      }
    }
  }

  /** Random, and known only through the outcomes that the instance lists. */
  record Observed() implements Quantity {}

  /** Random, with a recipe for fresh values. */
  sealed interface Sampled extends Quantity {
    /** Returns the value at a cumulative probability in [0, 1). */
    double quantile(double probability);

    /** Returns the mean, leaving aside any rounding to whole numbers. */
    double expectation();
  }

  /** Uniform on an interval, or on the whole numbers in it. */
  record Uniform(double low, double high, boolean whole) implements Sampled {
    /** Refuses an empty interval. */
    public Uniform {
      checkInterval(low, high, whole);
    }

    @Override
    public double quantile(double probability) {
      return whole
          ? low + Math.floor(probability * (high - low + 1))
          : low + probability * (high - low);
    }

    @Override
    public double expectation() {
      return (low + high) / 2;
    }
  }

  /** Normal, truncated to an interval around its mean and perhaps rounded to whole numbers. */
  record Normal(double mean, double deviation, double low, double high, boolean whole)
      implements Sampled {
    /** Refuses an interval that does not hold the mean. The upper end may be infinite. */
    public Normal {
      Checks.amount("the mean", mean);
      Checks.amount("the deviation", deviation);
      checkInterval(low, high == Double.POSITIVE_INFINITY ? low : high, whole);
      if (mean < low || mean > high) {
        throw new InvalidInputException(
            "the mean " + mean + " must lie between low (" + low + ") and high (" + high + ")");
      }
    }

    @Override
    public double quantile(double probability) {
      double value = isConstant() ? mean : truncated().inverseCumulativeProbability(probability);
      return whole ? Math.rint(value) : value;
    }

    @Override
    public double expectation() {
      return isConstant() ? mean : truncated().getMean();
    }

    private boolean isConstant() {
      return deviation == 0 || (high - low) <= 1e-12 * deviation;
    }

    private TruncatedNormalDistribution truncated() {
      return TruncatedNormalDistribution.of(mean, deviation, low, high);
    }
  }

  /** One with some probability, and otherwise zero. */
  record Chance(double success) implements Sampled {
    @Override
    public double quantile(double probability) {
      return probability < success ? 1 : 0;
    }

    @Override
    public double expectation() {
      return success;
    }
  }

  /** Returns whether it is a coordinate of the random vector. */
  default boolean isRandom() {
    return !(this instanceof Fixed);
  }

  /** Returns whether it is {@link #unlimited}. */
  default boolean isUnlimited() {
    return this instanceof Fixed fixed && fixed.value() == Double.POSITIVE_INFINITY;
  }

  private static void checkInterval(double low, double high, boolean whole) {
    Checks.amount("low", low);
    Checks.amount("high", high);
    if (low > high) {
      throw new InvalidInputException("low (" + low + ") is above high (" + high + ")");
    }
    if (whole && (low != Math.rint(low) || high != Math.rint(high))) {
      throw new InvalidInputException("low and high must be whole numbers when the values are");
    }
  }
}
