package io.dasddp.core.internal.simplex;

import java.util.Objects;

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

  /** How often one solve may find that its duals were not what it took them for. */
  private static final int MOST_ROUNDS = 12;

  private final Basis basis;
  private final DualMethod dualMethod;
  private final PrimalMethod primalMethod;
  private double[] duals = new double[0];

  /** Whether the primal method has its turn. */
  private boolean polishing;

  /** The variable whose row proved the last solve infeasible, or -1. */
  private int infeasible = -1;

  /** Starts a program without rows from copies of its columns' data. Bounds may be infinite. */
  public Simplex(double[] lower, double[] upper, double[] costs) {
    basis = new Basis(lower, upper, costs);
    Pivot pivot = new Pivot(basis);
    dualMethod = new DualMethod(basis, pivot);
    primalMethod = new PrimalMethod(basis, pivot);
  }

  /**
   * Returns whether a program of this size is likely to be solved faster here than by a backend.
   */
  public static boolean suits(int rows, int columns, long entries) {
    return rows <= 100_000 && columns <= 200_000 && entries <= 2_000_000;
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
    int rounds = 0;
    infeasible = -1;
    basis.matrix.index(basis.work);
    do {
      if (basis.catchUp() && polishing) {
        // The primal method left duals of the wrong sign, which the dual one cannot start from.
        polishing = false;
        basis.refresh();
        basis.catchUp();
      }
      int entering = polishing ? primalMethod.chooseEntering() : -1;
      if (entering >= 0) {
        if (primalMethod.step(entering) != Step.TAKEN) {
          return Outcome.GAVE_UP;
        }
        continue;
      }
      polishing = false;
      int leaving = dualMethod.chooseLeaving();
      if (leaving >= 0 && reaches(cutoff)) {
        if (!basis.dual.hasDrifted()) {
          return Outcome.CUT_OFF;
        }
        basis.refresh();
        rounds++;
      } else if (leaving >= 0) {
        Step step = dualMethod.step(leaving);
        if (step == Step.ENDLESS) {
          infeasible = leaving;
          return Outcome.INFEASIBLE;
        } else if (step == Step.STUCK) {
          return Outcome.GAVE_UP;
        }
      } else if (basis.hasDrifted()) {
        basis.refresh();
        rounds++;
      } else if (basis.dual.isShifted()) {
        basis.removeShifts();
        polishing = true;
        rounds++;
      } else {
        return Outcome.OPTIMAL;
      }
    } while (work() - started < workLimit && --stepsLeft > 0 && rounds <= MOST_ROUNDS);
    return Outcome.GAVE_UP;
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
    if (infeasible >= 0) {
      dualMethod.ray(infeasible, duals);
      return duals;
    }
    for (int row = 0; row < matrix.rows; row++) {
      int slack = matrix.columns + row;
      duals[row] = basis.variables.gain(slack) > 0 ? 0 : basis.variables.reducedCost[slack];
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

  private boolean reaches(double cutoff) {
    double safely = cutoff + 1e-11 * (1 + Math.abs(cutoff));
    return basis.primal.objective() >= safely
        && !basis.dual.isShifted()
        && basis.primal.recomputeObjective() >= safely;
  }
}
