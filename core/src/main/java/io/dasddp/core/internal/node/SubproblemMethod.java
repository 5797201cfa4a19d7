package io.dasddp.core.internal.node;

import io.dasddp.api.milp.Row;
import io.dasddp.core.internal.lp.Answer;
import io.dasddp.core.internal.lp.BranchAndBound;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** How a training method has its subproblems solved. */
public enum SubproblemMethod {
  /** By branch and bound, with cuts loaded as they are needed and solutions remembered. */
  ON_DEMAND,

  /** With every cut loaded and nothing remembered, as in the paper. */
  IN_FULL {
    @Override
    int memory(int affordable) {
      return 0;
    }

    @Override
    List<Row> alwaysLoaded(CostToGo future) {
      return future.rows();
    }

    @Override
    List<Row> violated(CostToGo future, double[] point) {
      return List.of();
    }
  },

  /** As one LP over the convex hull of the integer points: the paper's DA-SDDP-DP. */
  OVER_HULLS {
    @Override
    public Optional<String> binaryDemand() {
      return Optional.of("the disjunctive method");
    }

    @Override
    Answer relax(SolverSlot slot, double[] random, double[] point) {
      return slot.hull(random, Integer.MAX_VALUE).solve(point).hull();
    }

    @Override
    Answer solve(
        SolverSlot slot, double[] random, double[] state, Function<BranchAndBound, Answer> search) {
      DisjunctiveHull.Optimum optimum = slot.hull(random, Integer.MAX_VALUE).solve(state);
      slot.model.enter(random, state, state);
      return optimum.hull().solved()
          ? slot.atState().repair(optimum.heaviest(), optimum.hull().bound())
          : optimum.hull();
    }
  };

  /** Returns who demands binary states, if this method does. */
  public Optional<String> binaryDemand() {
    return Optional.empty();
  }

  /** Returns how many solutions a subproblem remembers. */
  int memory(int affordable) {
    return affordable;
  }

  /** Returns the rows that a warm LP holds whether it needs them or not. The list only grows. */
  List<Row> alwaysLoaded(CostToGo future) {
    return List.of();
  }

  /** Returns the rows to load because a point breaks them. */
  List<Row> violated(CostToGo future, double[] point) {
    return future.violated(point);
  }

  /** Solves the relaxation whose duals give a tangent. */
  Answer relax(SolverSlot slot, double[] random, double[] point) {
    slot.model.enter(random, point, point);
    return slot.model.relax(Double.POSITIVE_INFINITY);
  }

  /** Solves a subproblem with its integers, by some search if this method searches. */
  Answer solve(
      SolverSlot slot, double[] random, double[] state, Function<BranchAndBound, Answer> search) {
    slot.model.enter(random, state, state);
    return search.apply(slot.atState());
  }
}
