package io.dasddp.interdiction.internal.instance;

import io.dasddp.api.InvalidInputException;

/** A position on a map, with x to the right and y upward. */
public record Point(double x, double y) {
  /** Refuses a coordinate that is not finite. */
  public Point {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new InvalidInputException("the position (" + x + ", " + y + ") is not finite");
    }
  }

  /** Returns the Euclidean distance to another point. */
  public double distance(Point other) {
    return StrictMath.hypot(x - other.x, y - other.y);
  }
}
