package io.dasddp.core.internal.simplex;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An LP that is minimised again and again, each time from the last basis. Its answers are accurate
 * on ordinary, scaled programs, but the caller must check them.
 *
 * <p>One thread at a time may use it. The same calls give the same answers.
 */
public final class Simplex {
  /** How a solve ended. */
  public enum Outcome {
    OPTIMAL,
    /** The dual objective reached the cutoff, as the duals prove. */
    CUT_OFF,
    INFEASIBLE,
    /** The program is unbounded, or the solve was stuck or out of work. */
    GAVE_UP
  }

  /** How often one solve may refine its solutions. */
  private static final int MOST_ROUNDS = 12;

  /** The most rows or columns of a tableau that is held in full. Sparse factors win beyond. */
  private static final int MOST_DENSE = 256;

  private final Basis basis;
  private final DualMethod dualMethod;
  private final PrimalMethod primalMethod;
  private double[] duals = new double[0];

  /** Whether the primal method has its turn. */
  private boolean polishing;

  private int rounds;
  private boolean infeasible;

  /** Starts a program without rows from copies of its columns' data. Bounds may be infinite. */
  public Simplex(double[] lower, double[] upper, double[] costs) {
    this(lower, upper, costs, MOST_DENSE);
  }

  Simplex(double[] lower, double[] upper, double[] costs, int mostDense) {
    basis = new Basis(lower, upper, costs, mostDense);
    Pivot pivot = new Pivot(basis);
    dualMethod = new DualMethod(basis, pivot);
    primalMethod = new PrimalMethod(basis, pivot);
  }

  /**
   * Returns whether a program of this size is likely to be solved faster here than by a backend.
   */
  public static boolean suits(int rows, int columns, long entries) {
    // Its lead shrinks with size, since a backend has presolve and better pricing for long solves.
    return rows <= 40_000 && columns <= 70_000 && entries <= 400_000;
  }

  /** Appends a row, whose columns increase. The arrays are kept, and nobody may change them. */
  public void addRow(int[] columns, double[] coefficients, double lower, double upper) {
    basis.addRow(columns, coefficients, lower, upper);
  }

  /** Removes rows, given in increasing order. Later rows move up. */
  public void removeRows(int[] rows) {
    if (rows.length > 0) {
      Objects.checkIndex(rows[rows.length - 1], basis.matrix.rows);
      basis.removeRows(rows);
    }
  }

  public void setBounds(int column, double lower, double upper) {
    basis.setBounds(Objects.checkIndex(column, basis.matrix.columns), lower, upper);
  }

  public void setCost(int column, double cost) {
    basis.setCost(column, cost);
  }

  public void setRowBounds(int row, double lower, double upper) {
    basis.setBounds(
        basis.matrix.columns + Objects.checkIndex(row, basis.matrix.rows), lower, upper);
  }

  /** Gives a row new entries, as in {@link #addRow}, and keeps its bounds. */
  public void replaceRow(int row, int[] columns, double[] coefficients) {
    basis.replaceRow(Objects.checkIndex(row, basis.matrix.rows), columns, coefficients);
  }

  /**
   * Minimises. After a solve that ran out of work, the next goes on from where that one stopped.
   *
   * @param cutoff an objective at which the solve may stop, or positive infinity
   * @param workLimit the most {@link #work} for this call, which takes one step at least
   */
  public Outcome solve(double cutoff, long workLimit) {
    long started = work();
    long stepsLeft = 1000 + 20L * basis.matrix.variables();
    rounds = 0;
    dualMethod.begin();
    Outcome outcome;
    do {
      outcome = step(cutoff);
    } while (outcome == null
        && work() - started < workLimit
        && --stepsLeft > 0
        && rounds <= MOST_ROUNDS);
    infeasible = outcome == Outcome.INFEASIBLE;
    return outcome == null ? Outcome.GAVE_UP : outcome;
  }

  /**
   * Returns the values by column, in an array that may be longer. It is the solver's own: read it
   * before the next change or solve, and do not write to it.
   */
  public double[] values() {
    return basis.variables.value;
  }

  /**
   * Returns the duals by row, in an array that may be longer and that the next call reuses. Each is
   * the objective's rate of change as the row's active bound rises, and exactly 0 for a basic row.
   * After an infeasible solve they are a Farkas ray, in which a positive one takes the lower bound.
   */
  public double[] duals() {
    Matrix matrix = basis.matrix;
    if (duals.length < matrix.rows) {
      duals = new double[basis.variables.status.length - matrix.columns];
    }
    if (infeasible) {
      dualMethod.ray(duals);
      return duals;
    }
    byte[] status = basis.variables.status;
    double[] reducedCost = basis.variables.reducedCost;
    for (int row = 0; row < matrix.rows; row++) {
      double dual = reducedCost[matrix.columns + row];
      byte side = status[matrix.columns + row];
      // Noise of the wrong sign would point at a bound that may be infinite.
      duals[row] = side * dual < 0 || side == Status.FREE ? 0 : dual;
    }
    return duals;
  }

  /** Returns the work done so far, counted in units of about a nanosecond. */
  public long work() {
    return basis.work.total();
  }

  /** Has the next solve factorise the basis and compute its solutions afresh from the data. */
  public void refresh() {
    basis.refresh();
  }

  /**
   * Takes over the basis of a solver that has the same columns, and whose first rows correspond.
   */
  public void startFrom(Simplex sibling) {
    basis.copyFrom(sibling.basis);
  }

  /**
   * Takes one step of either method, or refines a solution. Returns null unless that is the end.
   */
  private @Nullable Outcome step(double cutoff) {
    if (basis.catchUp() && polishing) {
      // The primal method left duals of the wrong sign, which the dual one cannot start from.
      polishing = false;
      basis.restoreDuals();
    }
    if (polishing) {
      return polish();
    }
    int leaving = basis.primal.mostViolated();
    if (leaving < 0) {
      return conclude();
    }
    if (!reaches(cutoff)) {
      Step step = dualMethod.step(leaving);
      return step == Step.TAKEN
          ? null
          : step == Step.ENDLESS ? Outcome.INFEASIBLE : Outcome.GAVE_UP;
    }
    if (!basis.dual.hasDrifted()) {
      return Outcome.CUT_OFF;
    }
    basis.restoreDuals();
    rounds++;
    return null;
  }

  private @Nullable Outcome polish() {
    // In an ill-conditioned basis each refinement brings new noise, which is not worth chasing.
    double tolerance = Math.scalb(basis.dual.tolerance(), 2 * Math.max(0, rounds - 3));
    int entering = primalMethod.chooseEntering(tolerance);
    if (entering >= 0) {
      return primalMethod.step(entering) == Step.TAKEN ? null : Outcome.GAVE_UP;
    }
    polishing = false;
    basis.dual.confirm();
    return null;
  }

  /** With feasible values, ends the solve unless a solution is in doubt. */
  private @Nullable Outcome conclude() {
    // Noise that outlasts several refinements is the basis's own, and the caller's to judge.
    boolean hopeful = rounds < MOST_ROUNDS / 2;
    if (hopeful && basis.primal.hasDrifted()) {
      basis.primal.refine(basis.tableau);
    } else if (basis.dual.isShifted() || (hopeful && basis.dual.hasDrifted())) {
      basis.dual.refine(basis.tableau);
      basis.primal.recomputeObjective();
      polishing = true;
    } else {
      return Outcome.OPTIMAL;
    }
    rounds++;
    return null;
  }

  private boolean reaches(double cutoff) {
    double safely = cutoff + 1e-11 * (1 + Math.abs(cutoff));
    return basis.primal.objective() >= safely
        && !basis.dual.isShifted()
        && basis.primal.recomputeObjective() >= safely;
  }
}
