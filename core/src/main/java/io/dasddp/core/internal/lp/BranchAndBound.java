package io.dasddp.core.internal.lp;

import io.dasddp.core.internal.run.Stop;
import java.util.function.IntPredicate;

/**
 * Solves the MILPs of one warm LP. A backend's MILP call costs as much as hundreds of warm LPs,
 * cannot take rows in mid-search and forgets its tree, so the backend gets only the searches that
 * outgrow a limit. Its incumbent is repaired, and its bound is held against every known value.
 * Where they disagree, or the program is badly scaled, the search over checked LPs goes on.
 */
public final class BranchAndBound {
  private static final int LEAST_PATIENCE = 20;

  /** The nodes that may go to a second opinion on the backend's answer. */
  private static final int SECOND_OPINION = 20_000;

  /** The share of the objective by which a backend's bound may miss its repaired incumbent. */
  private static final double AGREEMENT = 1e-8;

  private final CheckedLp lp;
  private final Relaxation relaxation;
  private final IntegerColumns integers;
  private final int nodeLimit;

  private int patience;
  private int doubtPatience = SECOND_OPINION;

  /**
   * Branches on some of the integer columns, within their present bounds.
   *
   * @param prefer the columns to branch on before the others
   */
  public BranchAndBound(
      CheckedLp lp, Relaxation relaxation, IntPredicate among, IntPredicate prefer, int nodeLimit) {

    this.lp = lp;
    this.relaxation = relaxation;
    this.integers = new IntegerColumns(lp, among, prefer);
    this.nodeLimit = nodeLimit;

    this.patience = nodeLimit;
  }

  static BranchAndBound over(CheckedLp lp, int nodeLimit) {
    return new BranchAndBound(lp, lp::relax, any -> true, any -> false, nodeLimit);
  }

  /** Solves a MILP that will not be solved again. */
  public Answer solve() {
    return solve(new OpenNodes(), Double.POSITIVE_INFINITY, true);
  }

  /**
   * Solves the MILP from the leaves of an earlier search, and leaves its own in their place. If
   * nothing beats the known objective, the answer has that objective, a proven bound and an empty
   * array of values.
   *
   * @param known the objective of some feasible solution, or positive infinity
   */
  public Answer resume(OpenNodes open, double known) {
    return solve(open, known, false);
  }

  /**
   * Returns the best solution whose integers are those nearest to some values, with a known bound.
   */
  public Answer repair(double[] values, double bound) {
    Search search = search(0);
    search.repair(values);
    return search.best() < Double.POSITIVE_INFINITY ? search.answer(bound) : solve();
  }

  /** Returns whether a search outgrows the node limit. It asks no backend. */
  public boolean isHard() {
    return !search(Tolerances.GAP).run(nodeLimit);
  }

  Search search(double gap) {
    return new Search(
        lp.data(), relaxation, integers, new OpenNodes(), Double.POSITIVE_INFINITY, gap, true);
  }

  private Answer solve(OpenNodes open, double known, boolean once) {
    if (integers.isEmpty()) {
      return relaxation.relax(Double.POSITIVE_INFINITY);
    }
    Search search = new Search(lp.data(), relaxation, integers, open, known, Tolerances.GAP, once);
    boolean answered = false;
    try {
      boolean finished = search.run(patience);
      patience = adjusted(patience, nodeLimit, finished);
      Answer answer =
          finished ? search.answer(Double.NEGATIVE_INFINITY) : withBackend(search, Tolerances.GAP);
      answered = finished;
      return answer;
    } finally {
      // A tree that was left half-way would only slow the next search down.
      if (!answered) {
        open.reset();
      }
    }
  }

  private Answer withBackend(Search search, double gap) {
    while (true) {
      MilpClaim claim = lp.askBackend(gap);
      if (claim.stopped()) {
        throw new Stop.Stopped();
      }
      int rows = lp.rowCount();
      if (claim.values().length > 0) {
        search.repair(claim.values());
      }
      if (lp.rowCount() == rows || agrees(search, claim)) {
        return judge(search, claim);
      }
    }
  }

  /** Finishes a search, given a claim whose incumbent it has repaired. */
  Answer judge(Search search, MilpClaim claim) {
    if (agrees(search, claim) && MilpClaim.isWellScaled(lp.data(), search.best())) {
      return search.answer(claim.bound());
    }
    boolean finished = search.run(doubtPatience);
    doubtPatience = adjusted(doubtPatience, SECOND_OPINION, finished);
    if (!finished && agrees(search, claim)) {
      return search.answer(claim.bound());
    }
    if (!finished && search.best() == claim.bound()) {
      return Answer.INFEASIBLE;
    }
    // A bound that is a little low is safe, and not worth a search without end.
    if (!finished && !contradicts(search, claim) && within(search, claim, 1e3 * AGREEMENT)) {
      return search.answer(claim.bound());
    }
    search.run(Long.MAX_VALUE);
    return search.answer(Double.NEGATIVE_INFINITY);
  }

  private boolean agrees(Search search, MilpClaim claim) {
    return !contradicts(search, claim) && within(search, claim, AGREEMENT);
  }

  /** Returns whether a known solution costs less than the backend's bound. */
  boolean contradicts(Search search, MilpClaim claim) {
    return claim.bound() - search.best() > AGREEMENT * lp.data().reference(search.best());
  }

  private boolean within(Search search, MilpClaim claim, double share) {
    return Double.isFinite(search.best())
        && search.cutoff() - claim.bound() <= share * lp.data().reference(search.best());
  }

  /** A program that keeps outgrowing a limit wastes less on it each time. */
  private static int adjusted(int nodes, int limit, boolean finished) {
    return finished
        ? (int) Math.min(limit, 2L * nodes)
        : Math.max(Math.min(limit, LEAST_PATIENCE), nodes / 4);
  }
}
