package io.dasddp.interdiction;

import io.dasddp.api.InvalidInputException;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Quantity;

/**
 * An immutable capacity or demand, from 0 to 1e12: fixed, or random with or without a known
 * distribution. Every method throws {@link InvalidInputException} on values that make no sense.
 */
public final class Amount {
  final Quantity quantity;

  private Amount(Quantity quantity) {
    this.quantity = quantity;
  }

  /** Returns the same value in every outcome. It is no part of the random vector. */
  public static Amount fixed(double value) {
    Checks.amount("the value", value);
    return new Amount(new Quantity.Fixed(value));
  }

  /** Returns the capacity of an arc that carries any flow. */
  public static Amount unlimited() {
    return new Amount(Quantity.unlimited());
  }

  /** Returns a random value that is known only through listed outcomes, and cannot be sampled. */
  public static Amount observed() {
    return new Amount(new Quantity.Observed());
  }

  /** Returns a value that is uniform on an interval. */
  public static Amount uniform(double low, double high) {
    return new Amount(new Quantity.Uniform(low, high, false));
  }

  /** Returns a normal value, truncated to an interval around its mean. It may have no upper end. */
  public static Amount normal(double mean, double deviation, double low, double high) {
    return new Amount(new Quantity.Normal(mean, deviation, low, high, false));
  }

  /** Returns this uniform or normal value on whole numbers. The ends must be whole. */
  public Amount whole() {
    if (quantity instanceof Quantity.Uniform uniform) {
      return new Amount(new Quantity.Uniform(uniform.low(), uniform.high(), true));
    }
    if (quantity instanceof Quantity.Normal n) {
      return new Amount(new Quantity.Normal(n.mean(), n.deviation(), n.low(), n.high(), true));
    }
    throw new InvalidInputException("only a uniform or normal amount can be made whole");
  }
}
