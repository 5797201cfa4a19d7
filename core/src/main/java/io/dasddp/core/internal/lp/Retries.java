package io.dasddp.core.internal.lp;

import io.dasddp.api.SolverException;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ladder that a doubtful LP climbs: a cold solve under a fresh scaling, iterative refinement, a
 * search for a ray, and exact arithmetic. A tiny program takes the last step first, because that
 * costs less than the others.
 */
final class Retries {
  private static final long TINY = 300;

  /** Exact arithmetic goes this far to sharpen a bound that is valid already. */
  private static final long SMALL = 3000;

  private static final long MOST_EXACT = 100_000;

  private final LpData lp;
  private final Solvers solvers;

  private Verdict best;
  private @Nullable RuntimeException failure;

  /** Starts from what the warm solver said, or from its failure. */
  Retries(LpData lp, Solvers solvers, Verdict first, @Nullable RuntimeException failure) {
    this.lp = lp;
    this.solvers = solvers;

    this.best = first;
    this.failure = failure;
  }

  /** Returns the best answer that passes, whose bound may fall short of its cost. */
  Answer settle() {
    long cells = (lp.rows.size() + 1L) * lp.size();
    if (cells <= TINY) {
      solveExactly();
    }
    if (best.improvable() && solvers.resolver() && Resolver.suits(lp)) {
      solveBy(data -> new Resolver(data, solvers.stop()));
    }
    if (best.improvable()) {
      try {
        solveBy(data -> new BackendSolver(data, solvers));
      } catch (SolverException | IllegalArgumentException e) {
        failure = e;
      }
    }
    if (cells > TINY && cells <= (best.answer() == null ? MOST_EXACT : SMALL) && !best.sharp()) {
      solveExactly();
    }
    if (best.answer() != null) {
      return best.answer();
    }
    if (failure != null) {
      throw new SolverException(String.valueOf(failure.getMessage()), failure);
    }
    throw new Unsettled("no solve of an LP passed the checks");
  }

  private void solveExactly() {

    new ExactSimplex(lp, solvers.stop()).solve().ifPresent(this::accept);
  }

  private void solveBy(Function<LpData, WarmSolver> solver) {
    Claim.Kind suspected =
        IterativeRefinement.run(lp.program(), solver, claim -> weigh(lp, claim), this::isDone);
    if (best.improvable() && suspected == Claim.Kind.UNBOUNDED && hasImprovingRay()) {
      Answer feasible = solvers.relax(LinearPrograms.withoutCosts(lp.program()));
      accept(feasible.solved() ? Answer.UNBOUNDED : feasible);
    }
    if (best.answer() == null && suspected != Claim.Kind.FAILED) {
      stretchRows(solver);
    }
  }

  private void weigh(LpData against, Claim claim) {
    best = best.or(Verdict.on(against, claim, Double.POSITIVE_INFINITY));
  }

  private boolean isDone() {
    return !best.improvable();
  }

  /** The recession cone within a box holds zero and is bounded, so this cannot recur. */
  private boolean hasImprovingRay() {
    return IntStream.range(0, lp.size())
            .anyMatch(j -> lp.costs[j] != 0 && Double.isInfinite(lp.upper[j] - lp.lower[j]))
        && LinearPrograms.improvingRay(lp.program(), solvers).isPresent();
  }

  /**
   * Finds the least stretch of the rows that makes them feasible. Its duals are a Farkas ray,
   * unless the stretch is a near miss or none, and then the stretched program is solved.
   */
  private void stretchRows(Function<LpData, WarmSolver> solver) {

    LinearProgram program = lp.program();
    List<Column> columns = new ArrayList<>(LinearPrograms.withoutCosts(program).columns());
    List<Row> rows = new ArrayList<>();
    for (LpRow row : lp.rows) {
      rows.add(
          row.entries(row.coefficients)
              .add(columns.size(), 1)
              .add(columns.size() + 1, -1)
              .between(row.lower, row.upper));
      columns.addAll(
          Collections.nCopies(2, Column.continuous(0, Double.POSITIVE_INFINITY, row.factor)));
    }
    List<double[]> points = new ArrayList<>();
    IterativeRefinement.run(
        new LinearProgram(columns, rows),
        solver,
        claim -> {
          if (claim.kind() == Claim.Kind.OPTIMAL) {
            points.add(Arrays.copyOf(claim.values(), lp.size()));
          }
          weigh(lp, new Claim(Claim.Kind.INFEASIBLE, Answer.NONE, claim.duals()));
        },
        this::isDone);
    if (best.answer() == null && !points.isEmpty()) {
      solveStretched(program, points.get(points.size() - 1), solver);
    }
  }

  private void solveStretched(
      LinearProgram program, double[] point, Function<LpData, WarmSolver> solver) {
    PointCheck.clamp(lp, point);
    LpData stretched = new LpData(program, lp.scaling);
    stretched.dearest = lp.dearest;
    if (!PointCheck.nearlyPasses(lp, point)) {
      return;
    }
    for (LpRow row : stretched.rows) {
      row.lower = Math.min(row.lower, row.activity(point));
      row.upper = Math.max(row.upper, row.activity(point));
    }
    IterativeRefinement.run(
        stretched.program(), solver, claim -> weigh(stretched, claim), this::isDone);
  }

  private void accept(Answer answer) {
    best = new Verdict(answer, true, false);
  }
}
