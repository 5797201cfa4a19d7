package io.dasddp.core.internal.stage;

import io.dasddp.api.milp.Solution;
import io.dasddp.api.model.Domain;
import io.dasddp.core.internal.problem.StageProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Branch and bound over a warm LP, diving from the lowest leaf. A backend's MILP call costs as much
 * as hundreds of warm LPs, cannot take rows in mid-search and forgets its tree, so the backend gets
 * only the searches that outgrow a limit.
 */
final class Branching {
  private static final double INTEGRALITY = 1e-9;
  private static final double GAP = 1e-9;
  private static final int LEAST_PATIENCE = 20;

  private final WarmModel lp;
  private final int nodeLimit;
  private final int[] columns;
  private final boolean[] preferred;
  private final double[] least;
  private final double[] most;
  private int patience;

  /** Branches on the integer columns from {@code first} on, states before the others. */
  Branching(WarmModel lp, StageProgram stage, int first, int nodeLimit) {
    List<Domain> domains = stage.domains();
    this.lp = lp;
    this.nodeLimit = nodeLimit;
    this.patience = nodeLimit;
    this.columns =
        IntStream.range(first, domains.size()).filter(j -> domains.get(j).integer()).toArray();
    this.preferred = new boolean[columns.length];
    Set<Integer> outgoing = Set.copyOf(stage.outgoing());
    for (int k = 0; k < columns.length; k++) {
      preferred[k] = columns[k] < stage.stateCount() || outgoing.contains(columns[k]);
    }
    this.least = Arrays.stream(columns).mapToDouble(j -> domains.get(j).lower()).toArray();
    this.most = Arrays.stream(columns).mapToDouble(j -> domains.get(j).upper()).toArray();
  }

  /** Solves a MILP that will not be solved again. */
  Solution solve() {
    return solve(new Search(new Frontier(), Double.POSITIVE_INFINITY, true));
  }

  /**
   * Solves the MILP from the leaves of an earlier search, and leaves its own in their place. If
   * nothing beats the known objective, the answer has that objective, a proven bound and an empty
   * array of values.
   *
   * @param known the objective of some feasible solution, or positive infinity
   */
  Solution resume(Frontier frontier, double known) {
    return solve(new Search(frontier, known, false));
  }

  private Solution solve(Search search) {
    if (columns.length == 0) {
      return lp.relax(Double.POSITIVE_INFINITY);
    }
    if (nodeLimit == 0) {
      return lp.solve();
    }
    Optional<Solution> found = search.run();
    // A stage that keeps outgrowing the limit wastes less on it each time.
    patience =
        found.isPresent()
            ? (int) Math.min(nodeLimit, 2L * patience)
            : Math.max(Math.min(nodeLimit, LEAST_PATIENCE), patience / 4);
    return found.orElseGet(lp::solve);
  }

  private final class Search {
    private final Frontier frontier;
    private final boolean once;
    private double[] lower = least;
    private double[] upper = most;
    private double best;
    private double[] incumbent = new double[0];
    private int nodes;

    Search(Frontier frontier, double known, boolean once) {
      this.frontier = frontier;
      this.best = known;
      this.once = once;
    }

    /** Returns nothing if the backend should take over. */
    Optional<Solution> run() {
      boolean finished = false;
      try {
        while (frontier.bound() < cutoff()) {
          if (!dive(frontier.takeLowest())) {
            return Optional.empty();
          }
        }
        finished = true;
      } finally {
        enter(Node.WHOLE);
        // A dive that was cut short has taken a box out of the frontier.
        if (!finished) {
          frontier.reset();
        }
      }
      return Optional.of(
          best == Double.POSITIVE_INFINITY
              ? Solution.infeasible()
              : Solution.ofIncumbent(
                  Solution.Status.OPTIMAL, best, Math.min(frontier.bound(), best), incumbent));
    }

    private double cutoff() {
      return best == Double.POSITIVE_INFINITY ? best : best - GAP * Math.max(1, Math.abs(best));
    }

    /** Follows upward branches to a leaf, and returns whether the search may go on. */
    private boolean dive(Node start) {
      Node node = start;
      while (true) {
        enter(node);
        Solution relaxed = lp.relax(cutoff());
        if (++nodes > patience || relaxed.status() == Solution.Status.UNBOUNDED) {
          return false;
        }
        node = node.bounded(relaxed.bound());
        int k = node.bound() < cutoff() ? fractional(relaxed.values()) : -1;
        if (k < 0) {
          if (node.bound() < cutoff()) {
            best = relaxed.objective();
            incumbent = relaxed.values();
          }
          frontier.add(node);
          return true;
        }
        double value = relaxed.values()[columns[k]];
        Node box = once ? fixedByReducedCost(node, relaxed) : node;
        frontier.add(box.restricted(k, lower[k], Math.floor(value)));
        node = box.restricted(k, Math.ceil(value), upper[k]);
      }
    }

    private void enter(Node node) {
      double[] lowers = least.clone();
      double[] uppers = most.clone();
      node.narrow(lowers, uppers);
      int[] changed =
          IntStream.range(0, columns.length)
              .filter(k -> lowers[k] != lower[k] || uppers[k] != upper[k])
              .toArray();
      if (changed.length > 0) {
        lp.setBounds(
            Arrays.stream(changed).map(k -> columns[k]).toArray(),
            Arrays.stream(changed).mapToDouble(k -> lowers[k]).toArray(),
            Arrays.stream(changed).mapToDouble(k -> uppers[k]).toArray());
      }
      lower = lowers;
      upper = uppers;
    }

    /**
     * A column whose first step off its bound already loses stays there. What is cut off is lost to
     * later searches.
     */
    private Node fixedByReducedCost(Node node, Solution relaxed) {
      Node box = node;
      double room = best - relaxed.objective();
      for (int k = 0; k < columns.length; k++) {
        double reduced = relaxed.reducedCosts()[columns[k]];
        double end = reduced > 0 ? lower[k] : upper[k];
        if (Math.abs(reduced) > room
            && lower[k] < upper[k]
            && relaxed.values()[columns[k]] == end) {
          box = box.restricted(k, end, end);
        }
      }
      return box;
    }

    /**
     * Returns the column to branch on, or -1: the one nearest to rounding up, which reaches a
     * solution soonest.
     */
    private int fractional(double[] values) {
      int pick = -1;
      double top = 0;
      for (int k = 0; k < columns.length; k++) {
        double value = Math.max(lower[k], Math.min(upper[k], values[columns[k]]));
        double part = value - Math.floor(value);
        double score = part + (preferred[k] ? 1 : 0);
        if (Math.min(part, 1 - part) > INTEGRALITY && score > top) {
          top = score;
          pick = k;
        }
      }
      return pick;
    }
  }
}
