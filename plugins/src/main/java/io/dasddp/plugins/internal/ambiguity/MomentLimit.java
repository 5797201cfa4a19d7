package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.milp.Row;

/** Limits on the expectation of one function of the outcome. They widen with the radius. */
final class MomentLimit {
  private final double[] function;
  private final double lower;
  private final double upper;
  private final double widening;

  MomentLimit(double[] function, double lower, double upper, double widening) {
    this.function = function;
    this.lower = lower;
    this.upper = upper;
    this.widening = widening;
  }

  /** Returns the function's value at each outcome, at most 1 in size and not to be changed. */
  double[] function() {
    return function;
  }

  double lower(double radius) {
    return lower - widening * radius;
  }

  double upper(double radius) {
    return upper + widening * radius;
  }

  Row toRow(double radius) {
    Row.Builder row = Row.builder();
    for (int i = 0; i < function.length; i++) {
      row.add(i, function[i]);
    }
    return row.between(lower(radius), upper(radius));
  }
}
