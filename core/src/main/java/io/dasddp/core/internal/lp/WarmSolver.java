package io.dasddp.core.internal.lp;

/** A solver that follows the changes to an {@link LpData}, and starts from its last basis. */
interface WarmSolver extends AutoCloseable {
  void rowAdded(LpRow row);

  /** Takes the old positions, in increasing order. */
  void rowsRemoved(int[] rows);

  void boundsChanged(int column);

  void costChanged(int column);

  void rowBoundsChanged(int row);

  void rowReplaced(int row, LpRow old);

  /** Solves the LP. It may end as soon as its duals prove that the optimum reaches a cutoff. */
  Claim solve(double cutoff);

  /** Returns the work so far, in the unit of {@link Effort}. */
  long work();

  @Override
  void close();
}
