package io.dasddp.formats.internal;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.StageBuilder;
import io.dasddp.api.model.Variable;

/** The conventions for bounds that both formats follow. */
public final class Bounds {
  private static final double INFINITE = 1e20;

  private Bounds() {}

  /** Returns a bound, or infinity for the huge numbers by which files mean it. */
  public static double of(double value) {
    return Math.abs(value) >= INFINITE ? Math.copySign(Double.POSITIVE_INFINITY, value) : value;
  }

  /** Demands that a value is zero or lies between two finite bounds, by a new binary variable. */
  public static void zeroOrBetween(
      StageBuilder stage, String switchName, Expression value, double lower, double upper) {
    if (!Double.isFinite(lower) || !Double.isFinite(upper)) {
      throw new InvalidInputException("a semi-continuous value needs finite bounds; give both");
    }
    Variable on = stage.variable(switchName, Domain.BINARY);
    stage.constraint(switchName, value.atLeast(on.times(lower)));
    stage.constraint(switchName, value.atMost(on.times(upper)));
  }
}
