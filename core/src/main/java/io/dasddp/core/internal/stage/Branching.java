package io.dasddp.core.internal.stage;

import io.dasddp.api.milp.Solution;
import io.dasddp.api.model.Domain;
import io.dasddp.core.internal.problem.StageProgram;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Depth-first branch and bound over a warm LP. A backend's MILP call costs as much as hundreds of
 * warm LPs and cannot take rows in mid-search, so the backend gets only the searches that outgrow a
 * limit.
 */
final class Branching {
  private static final double INTEGRALITY = 1e-9;
  private static final double GAP = 1e-9;
  private static final int LEAST_PATIENCE = 20;
  private static final int RULE = Integer.getInteger("x.rule", 0);

  /** A box for the integer columns, and a bound on every solution inside it. */
  @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared, and share their arrays.
  private record Node(double[] lower, double[] upper, double bound) {}

  private final WarmModel lp;
  private final int nodeLimit;
  private final int[] columns;
  private final boolean[] preferred;
  private final Node whole;
  private int patience;

  /** Branches on the integer columns from {@code first} on, outgoing states before the others. */
  Branching(WarmModel lp, StageProgram stage, int first, int nodeLimit) {
    List<Domain> domains = stage.domains();
    this.lp = lp;
    this.nodeLimit = nodeLimit;
    this.patience = nodeLimit;
    this.columns =
        IntStream.range(first, domains.size()).filter(j -> domains.get(j).integral()).toArray();
    this.preferred = new boolean[columns.length];
    Set<Integer> outgoing = Set.copyOf(stage.outgoing());
    for (int k = 0; k < columns.length; k++) {
      preferred[k] = columns[k] < stage.stateCount() || outgoing.contains(columns[k]);
    }
    this.whole =
        new Node(
            Arrays.stream(columns).mapToDouble(j -> domains.get(j).lower()).toArray(),
            Arrays.stream(columns).mapToDouble(j -> domains.get(j).upper()).toArray(),
            Double.NEGATIVE_INFINITY);
  }

  /**
   * Solves the MILP. If nothing beats a known objective, the answer is optimal with that objective,
   * a proven bound, and an empty array of values.
   *
   * @param known the objective of some feasible solution, or positive infinity
   */
  Solution solve(double known) {
    if (columns.length == 0) {
      return lp.relax(Double.POSITIVE_INFINITY);
    }
    if (nodeLimit == 0) {
      return lp.solve();
    }
    Optional<Solution> found = new Search(known).run();
    // A stage that keeps outgrowing the limit wastes less on it each time.
    patience =
        found.isPresent()
            ? (int) Math.min(nodeLimit, 2L * patience)
            : Math.max(Math.min(nodeLimit, LEAST_PATIENCE), patience / 4);
    return found.orElseGet(lp::solve);
  }

  private final class Search {
    private final Deque<Node> open = new ArrayDeque<>();
    private double best;
    private double[] incumbent = new double[0];
    private double bound = Double.POSITIVE_INFINITY;

    Search(double known) {
      best = known;
    }

    /** Returns nothing if the backend should take over. */
    Optional<Solution> run() {
      open.push(whole);
      int nodes = 0;
      try {
        while (!open.isEmpty()) {
          Node node = open.pop();
          if (node.bound >= cutoff()) {
            bound = Math.min(bound, node.bound);
            continue;
          }
          if (nodes++ > 0) {
            lp.setBounds(columns, node.lower, node.upper);
          }
          Solution relaxed = lp.relax(cutoff());
          if (nodes > patience || relaxed.status() == Solution.Status.UNBOUNDED) {
            return Optional.empty();
          }
          visit(node, relaxed);
        }
      } finally {
        if (nodes > 1) {
          lp.setBounds(columns, whole.lower, whole.upper);
        }
      }
      return Optional.of(
          best == Double.POSITIVE_INFINITY
              ? Solution.infeasible()
              : Solution.ofIncumbent(
                  Solution.Status.OPTIMAL, best, Math.min(bound, best), incumbent));
    }

    private double cutoff() {
      return best == Double.POSITIVE_INFINITY ? best : best - GAP * Math.max(1, Math.abs(best));
    }

    private void visit(Node node, Solution relaxed) {
      if (relaxed.bound() >= cutoff()) {
        bound = Math.min(bound, relaxed.bound());
        return;
      }
      double[] values = relaxed.values();
      int k = fractional(node, values);
      if (k < 0) {
        best = relaxed.objective();
        incumbent = values;
        return;
      }
      Node box = narrowed(node, relaxed);
      double value = values[columns[k]];
      double[] raised = box.lower.clone();
      double[] lowered = box.upper.clone();
      raised[k] = Math.ceil(value);
      lowered[k] = Math.floor(value);
      open.push(new Node(box.lower, lowered, box.bound));
      open.push(new Node(raised, box.upper, box.bound));
    }

    /** Reduced-cost fixing: a column whose first step off its bound already loses stays there. */
    private Node narrowed(Node node, Solution relaxed) {
      double[] lower = node.lower.clone();
      double[] upper = node.upper.clone();
      double room = best - relaxed.objective();
      for (int k = 0; k < columns.length; k++) {
        double reduced = relaxed.reducedCosts()[columns[k]];
        double value = relaxed.values()[columns[k]];
        if (reduced > room && value <= lower[k]) {
          upper[k] = lower[k];
        } else if (-reduced > room && value >= upper[k]) {
          lower[k] = upper[k];
        }
      }
      return new Node(lower, upper, relaxed.objective());
    }

    /**
     * Returns the column to branch on, or -1: the one nearest to rounding up, which dives to a
     * solution soonest.
     */
    private int fractional(Node node, double[] values) {
      int pick = -1;
      double top = 0;
      for (int k = 0; k < columns.length; k++) {
        double value = Math.max(node.lower[k], Math.min(node.upper[k], values[columns[k]]));
        double part = value - Math.floor(value);
        double score = (RULE == 0 ? part : Math.min(part, 1 - part)) + (preferred[k] ? 1 : 0);
        if (Math.min(part, 1 - part) > INTEGRALITY && score > top) {
          top = score;
          pick = k;
        }
      }
      return pick;
    }
  }
}
