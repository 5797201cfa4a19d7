package io.dasddp.core.internal.simplex;

/**
 * The rates at which the basic variables change with the nonbasic ones. A method that computes some
 * of them leaves out the zeros, and returns an estimate of their rounding error.
 */
interface Tableau {
  /**
   * Takes in the matrix's new rows, and starts again from the data if that is due. Returns false if
   * the basis was singular, so that some statuses had to change.
   */
  boolean prepare();

  /** Has the next {@link #prepare} start again from the data. */
  void discard();

  /** Returns whether no exchange has happened since it started from the data. */
  boolean isFresh();

  /** Finds a basic variable's rates of change with the nonbasic ones. */
  double row(int basic, SparseVector rates);

  /** Finds the basic variables' rates of change with a nonbasic one. */
  double column(int nonbasic, SparseVector rates);

  /** Finds the changes of the basic variables that moves of nonbasic ones cause. */
  double respond(SparseVector moves, SparseVector changes);

  /** Writes a linear form on basic columns as one on the nonbasic variables. */
  double express(SparseVector form, SparseVector rates);

  /** Exchanges the variables of the last {@link #row} and {@link #column}, which gave these. */
  void exchange(int leaving, int entering, double pivot, SparseVector row, SparseVector column);

  /** Hears that a row of the matrix is about to get new entries. */
  void replace(int row, int[] columns, double[] coefficients);

  /** Hears that the matrix is about to {@link Matrix#renumber} its slacks. */
  void renumber(int first, int[] to);
}
