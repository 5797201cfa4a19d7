package io.dasddp.api.model;

/** A comparison of expressions. It binds once it is passed to a {@link StageBuilder}. */
public final class Condition {
  final Expression expression;
  final double lower;
  final double upper;

  Condition(Expression expression, double lower, double upper) {
    this.expression = expression;
    this.lower = lower;
    this.upper = upper;
  }
}
