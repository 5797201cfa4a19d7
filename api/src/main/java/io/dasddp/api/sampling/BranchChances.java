package io.dasddp.api.sampling;

/** Steers the paths of one training run. Only the training thread calls it. */
@FunctionalInterface
public interface BranchChances {
  /**
   * Returns the chance of each branch of the junction's outlook. The engine makes the draw, from
   * the run's seed, so use no randomness of your own. Every branch that the attitude can give mass
   * needs a chance on some path.
   *
   * @return numbers from 0 up that sum to 1; the engine neither keeps nor changes the array
   */
  double[] at(Junction junction);
}
