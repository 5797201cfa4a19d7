package io.dasddp.api.model;

import io.dasddp.api.InvalidInputException;

/** Refuses numbers that solvers would drop, reject or take for infinity. */
final class Magnitudes {
  private static final double LIMIT = 1e15;

  private Magnitudes() {}

  static boolean usable(double value) {
    return Math.abs(value) < LIMIT;
  }

  static void check(double value, String what) {
    if (!usable(value)) {
      throw new InvalidInputException(
          what + " is " + value + "; it must be a number smaller than 1e15 in size");
    }
  }

  static void checkRange(double lower, double upper) {
    if (lower != Double.NEGATIVE_INFINITY) {
      check(lower, "a lower bound");
    }
    if (upper != Double.POSITIVE_INFINITY) {
      check(upper, "an upper bound");
    }
    if (lower > upper) {
      throw new InvalidInputException(
          "the lower bound " + lower + " is above the upper bound " + upper);
    }
  }
}
