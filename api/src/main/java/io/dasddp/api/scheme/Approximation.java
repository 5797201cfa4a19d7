package io.dasddp.api.scheme;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import java.util.List;

/**
 * A lower bound on one stage's cost-to-go that grows as cuts arrive, written as a linear program in
 * the state. The engine starts from the {@link #formulation} and then loads either all {@link
 * #rows} or only those {@link #violated}.
 *
 * <p>{@link #add} runs alone. The other methods may run on several threads at once, and their
 * answers depend only on the cuts added. No method keeps or changes an array that it is given.
 */
public interface Approximation {
  /**
   * Returns the fixed part. Its first columns are the state, whose bounds and costs are ignored.
   * With them fixed, its minimum is finite and a valid bound.
   */
  LinearProgram formulation();

  /** Takes one valid cut for each outcome, all made for the same state. */
  void add(double[] state, List<Cut> cuts);

  /**
   * Returns the rows that the cuts gave, over the formulation's columns; the list only grows. With
   * them, the minimum at a state that was added is at least the outlook's expectation of its cuts.
   */
  List<Row> rows();

  /**
   * Returns valid rows that a point breaks by more than a relative 1e-9. They may be stronger than
   * any in {@link #rows}. For a point that is optimal at its state, none are returned only if its
   * cost has reached {@link #value}.
   *
   * @param point a value for each column of the formulation; its state may be fractional
   */
  List<Row> violated(double[] point);

  /** Returns the approximation at a state. It never falls as cuts are added. */
  double value(double[] state);
}
