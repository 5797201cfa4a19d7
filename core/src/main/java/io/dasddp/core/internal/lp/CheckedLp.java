package io.dasddp.core.internal.lp;

import io.dasddp.api.SolverException;
import io.dasddp.api.milp.Row;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A long-lived LP whose every answer is proven. A warm solver is asked first, and whatever it says
 * that fails the checks goes to {@link Retries}. One thread uses it at a time.
 */
public final class CheckedLp implements AutoCloseable {
  /** The re-solver is dropped once it has given up on this many LPs, if that is one in ten. */
  private static final int MOST_DECLINED = 5;

  /**
   * The work of checking an LP, of retrying it and of a backend's MILP, for each column and row.
   */
  private static final long CHECK_WORK = 20;

  private static final long RETRY_WORK = 20_000;
  private static final long MILP_WORK = 100_000;

  private final LpData lp;
  private final Solvers solvers;
  private @Nullable WarmSolver warm;
  private int declined;
  private long lpSolves;
  private long milpSolves;
  private long work;

  CheckedLp(LpData lp, Solvers solvers) {
    this.lp = lp;
    this.solvers = solvers;
  }

  public double cost(int column) {
    return lp.costs[column];
  }

  /**
   * Fixes the first columns at a state, as later solves are expected to, and looks for an optimal
   * basis for {@link #copy} to start from. It proves nothing.
   */
  public void findBasis(double[] state) {
    fix(state);
    lp.parameters = state.length;
    if (solvers.resolver() && Resolver.suits(lp)) {
      warm = new Resolver(lp, solvers.stop());
      warm.solve(Double.POSITIVE_INFINITY);
    }
  }

  /** Returns an equal LP that starts from this one's basis. Several threads may copy at once. */
  public CheckedLp copy() {
    CheckedLp copy = new CheckedLp(new LpData(lp), solvers);
    if (warm instanceof Resolver resolver) {
      copy.warm = resolver.following(copy.lp);
    }
    return copy;
  }

  public int rowCount() {
    return lp.rows.size();
  }

  public Effort effort() {
    return new Effort(lpSolves, milpSolves, work);
  }

  /** Says that a broken row may be worth this much elsewhere, which tightens the checks. */
  public void noteDearest(double cost) {
    lp.dearest = Math.max(lp.dearest, cost);
  }

  /** Appends a row. A strict one is held to the tolerance of a feasibility cut. */
  public void addRow(Row row, boolean strict) {
    LpRow added =
        new LpRow(
            row,
            strict ? LpRow.Kind.FEASIBILITY_CUT : LpRow.Kind.OPTIMALITY_CUT,
            lp.scaling,
            lp.integer);
    lp.rows.add(added);
    if (warm != null) {
      warm.rowAdded(added);
    }
  }

  /** Removes rows, given in increasing order. */
  public void removeRows(int[] rows) {
    if (warm != null) {
      warm.rowsRemoved(rows);
    }
    for (int k = rows.length - 1; k >= 0; k--) {
      lp.rows.remove(rows[k]);
    }
  }

  public void setBounds(int column, double lower, double upper) {
    if (lp.lower[column] != lower || lp.upper[column] != upper) {
      lp.lower[column] = LpData.widened(lower);
      lp.upper[column] = LpData.widened(upper);
      if (column < lp.parameters && lower != upper) {
        lp.parameters = 0;
        close();
      }
      if (warm != null) {
        warm.boundsChanged(column);
      }
    }
  }

  /** Fixes the first columns at a state. */
  public void fix(double[] state) {
    for (int j = 0; j < state.length; j++) {
      setBounds(j, state[j], state[j]);
    }
  }

  public void setCost(int column, double cost) {
    if (lp.costs[column] != cost) {
      lp.setCost(column, cost);
      if (warm != null) {
        warm.costChanged(column);
      }
    }
  }

  public void setRowBounds(int position, double lower, double upper) {
    LpRow row = lp.rows.get(position);
    if (row.lower != lower || row.upper != upper) {
      row.lower = LpData.widened(lower);
      row.upper = LpData.widened(upper);
      if (warm != null) {
        warm.rowBoundsChanged(position);
      }
    }
  }

  /** Gives a row other entries and bounds. */
  public void replaceRow(int position, Row row) {
    LpRow old = lp.rows.get(position);
    LpRow fresh = new LpRow(row, old.kind, lp.scaling, lp.integer);
    if (Arrays.equals(old.columns, fresh.columns)
        && Arrays.equals(old.coefficients, fresh.coefficients)) {
      setRowBounds(position, row.lower(), row.upper());
      return;
    }
    lp.rows.set(position, fresh);
    lp.changing.set(position);
    if (warm instanceof Resolver resolver && resolver.hides(position)) {
      close();
    }
    if (warm != null) {
      warm.rowReplaced(position, old);
    }
  }

  /** Solves the LP relaxation, as {@link #relax(double)} does without a cutoff. */
  public Answer relax() {
    return relax(Double.POSITIVE_INFINITY);
  }

  /**
   * Solves the LP relaxation. An answer whose bound reaches the cutoff may come without a point.
   *
   * @throws Unsettled if no attempt passes the checks
   * @throws SolverException if the backend fails as well
   */
  public Answer relax(double cutoff) {
    solvers.stop().check();
    lpSolves++;
    Verdict verdict = Verdict.REJECTED;
    RuntimeException failure = null;
    try {
      verdict = solveWarm(cutoff);
    } catch (SolverException | IllegalArgumentException e) {
      close();
      failure = e;
    }
    if (verdict.sharp()) {
      return Objects.requireNonNull(verdict.answer());
    }
    work += RETRY_WORK * (100 + lp.size() + lp.rows.size());
    return new Retries(lp, solvers, verdict, failure).settle();
  }

  /** Returns the bound that some row duals prove, which may be negative infinity. */
  public double boundUnder(double[] duals) {
    double[] origin = new double[lp.size()];
    PointCheck.clamp(lp, origin);
    DualBound dual = DualBound.of(lp, duals.clone(), origin);
    double reference = lp.reference(dual.value());
    return dual.holds(reference) ? dual.safe(reference) : Double.NEGATIVE_INFINITY;
  }

  /** Returns the proof that these row multipliers give of infeasibility, if they give one. */
  public Optional<Answer> refutedBy(double[] ray) {
    return FarkasRay.check(lp, ray);
  }

  /** Frees the solver. A later solve starts a new one. */
  @Override
  public void close() {
    if (warm != null) {
      warm.close();
      warm = null;
    }
  }

  LpData data() {
    return lp;
  }

  /** Returns what the backend says about the MILP as it stands, which is not yet checked. */
  MilpClaim askBackend(double gap) {
    milpSolves++;
    work += MILP_WORK * (100 + lp.size() + lp.rows.size());
    return MilpClaim.of(lp, solvers, gap);
  }

  private Verdict solveWarm(double cutoff) {
    if (warm == null) {
      boolean trusted = declined < Math.max(MOST_DECLINED, lpSolves / 10);
      warm =
          solvers.resolver() && trusted && Resolver.suits(lp)
              ? new Resolver(lp, solvers.stop())
              : new BackendSolver(lp, solvers);
    }
    long before = warm.work();
    Claim claim = warm.solve(cutoff);
    work += warm.work() - before + CHECK_WORK * (100 + lp.size() + lp.rows.size());
    Verdict verdict = Verdict.on(lp, claim, cutoff);
    if (verdict.improvable() && warm instanceof Resolver resolver) {
      resolver.refresh();
      claim = resolver.solve(Double.POSITIVE_INFINITY);
      verdict = verdict.or(Verdict.on(lp, claim, cutoff));
      if (claim.kind() == Claim.Kind.FAILED) {
        declined++;
        close();
      }
    }
    return verdict;
  }
}
