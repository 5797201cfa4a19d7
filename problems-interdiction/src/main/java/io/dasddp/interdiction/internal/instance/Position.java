package io.dasddp.interdiction.internal.instance;

import io.dasddp.api.InvalidInputException;

/** A position on a map, with x to the right and y upward. */
public record Position(double x, double y) {
  /** Refuses a coordinate that is not finite. */
  public Position {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new InvalidInputException("the position (" + x + ", " + y + ") is not finite");
    }
  }

  /** Returns the Euclidean distance to another point. */
  public double distance(Position other) {
    return StrictMath.hypot(x - other.x, y - other.y);
  }
}
