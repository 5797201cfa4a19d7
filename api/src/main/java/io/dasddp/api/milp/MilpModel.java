package io.dasddp.api.milp;

import io.dasddp.api.SolverException;
import io.dasddp.api.plugin.Capability;
import java.util.List;

/**
 * A long-lived program inside a solver, changed in place and re-solved warm. Columns and rows count
 * from 0 in order of addition.
 *
 * <p>One thread at a time may use a model, though not always the same thread; different models may
 * solve at once. The same calls give the same answers. No method keeps or changes an array that it
 * is given. A bad position throws {@link IndexOutOfBoundsException}; NaN, crossed bounds and arrays
 * of unequal length throw {@link IllegalArgumentException}; both leave the model as it was. Use
 * after {@link #close} throws {@link IllegalStateException}.
 */
public interface MilpModel extends AutoCloseable {
  /** Appends columns, which appear in no row yet. */
  void addColumns(List<Column> columns);

  /** Appends rows. */
  void addRows(List<Row> rows);

  /** Removes rows, given in increasing order. Later rows move up. */
  void removeRows(int[] rows);

  /** Sets the bounds of columns, given in increasing order. */
  void setBounds(int[] columns, double[] lower, double[] upper);

  /** Sets the costs of columns, given in increasing order. */
  void setCosts(int[] columns, double[] costs);

  /** Sets the bounds of rows, given in increasing order. */
  void setRowBounds(int[] rows, double[] lower, double[] upper);

  /** Sets one matrix entry. Zero removes it. */
  void setCoefficient(int row, int column, double value);

  /** Sets whether a column is integer. */
  void setInteger(int column, boolean integer);

  /**
   * Solves the LP relaxation. An optimal solution is basic and has duals. Rows and bounds hold
   * within 1e-6.
   *
   * @throws SolverException if the solver fails after its own attempts to recover
   */
  Solution relax(Limits limits);

  /**
   * Solves with integrality. Rows, bounds and integrality hold within 1e-6. There may be no duals.
   *
   * @throws SolverException if the solver fails after its own attempts to recover
   */
  Solution solve(Limits limits);

  /**
   * Asks a solve that is running to end with {@link Solution.Status#INTERRUPTED}. Any thread may
   * call this at any time, even after {@link #close}. It has no effect on a later solve, and none
   * at all without {@link Capability#INTERRUPTIBLE}.
   */
  void interrupt();

  /** Frees the model. Closing again does nothing. */
  @Override
  void close();
}
