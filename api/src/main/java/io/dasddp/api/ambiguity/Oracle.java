package io.dasddp.api.ambiguity;

import io.dasddp.api.plugin.Capability;
import java.util.Optional;

/** The sets of one kind around one reference distribution. Several threads may use it at once. */
@FunctionalInterface
public interface Oracle {
  /**
   * Returns the member that maximises the expectation of some values, to a relative 1e-9. The
   * engine negates the values to find the minimiser, and calls this very often.
   *
   * @param values one finite number for each outcome; not to be changed or kept
   * @param radius at least 0 and below {@link AmbiguitySet#radiusLimit}
   * @return a new array with the probability of each outcome
   */
  double[] maximize(double[] values, double radius);

  /**
   * Describes the set by linear constraints, exactly when its kind is {@link
   * Capability#POLYHEDRAL}.
   */
  default Optional<Polyhedron> polyhedron(double radius) {
    return Optional.empty();
  }
}
