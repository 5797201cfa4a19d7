package io.dasddp.core.internal.lp;

/** Every tolerance that a proof rests on. docs/guarantees.md states them for users. */
public final class Tolerances {
  /** The spacing of doubles, as a share of their size. */
  public static final double EPSILON = 0x1p-52;

  /** The share of a sum's terms that rounding may take, in the data and in adding them up. */
  public static final double ROUNDING = 8 * EPSILON;

  /** The most by which a point may break a row, as a share of the row's continuous terms. */
  static final double ROW = 1e-11;

  /** A program that is infeasible by a smaller share of its continuous terms counts as feasible. */
  static final double NEAR_MISS = 1e-12;

  /**
   * As {@link #ROW}, for a feasibility cut. It is below {@link #NEAR_MISS}, so a stage accepts
   * every state that passes its cuts, and no cut is made twice.
   */
  static final double STRICT_ROW = 1e-13;

  /**
   * The share of an objective that is negligible: between a cost and its bound, or as the worth of
   * a broken row or of a reduced cost that points at an infinite bound.
   */
  public static final double GAP = 1e-9;

  /** A sum that is more than this share of its terms is no rounding error, however small it is. */
  static final double CANCELLED = 1e-9;

  /** A column nearer than this to a whole number is tried at that number before branching on it. */
  static final double INTEGRALITY = 1e-9;

  /** Solvers take a bound of this size for infinite. */
  static final double INFINITE = 1e20;

  private Tolerances() {}
}
