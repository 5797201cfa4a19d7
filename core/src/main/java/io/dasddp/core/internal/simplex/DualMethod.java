package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/** The steps of Lemke's dual simplex method, which keep the duals feasible. */
final class DualMethod {
  /** After this many steps in a row that gain nothing, the costs are perturbed. */
  private static final int PATIENCE = 50;

  /** A violation below this that nothing can remove is put down to rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  private final Basis basis;
  private final Variables variables;
  private final Pivot pivot;
  private final RatioTest ratioTest;
  private int stalls;

  DualMethod(Basis basis, Pivot pivot) {
    this.basis = basis;
    this.variables = basis.variables;
    this.pivot = pivot;
    this.ratioTest = new RatioTest(variables, basis.work);
  }

  /** Returns the variable out of bounds whose edge is steepest, or -1 if there is none. */
  int chooseLeaving() {
    IndexSet suspects = basis.primal.suspects;
    double tolerance = basis.primal.tolerance();
    double[] weight = variables.weight;
    basis.work.add(10 + 4L * suspects.size);
    int best = -1;
    double steepest = -1;
    for (int k = suspects.size - 1; k >= 0; k--) {
      int variable = suspects.members[k];
      double violation = variables.violation(variable);
      if (violation <= tolerance) {
        suspects.removeAt(k);
      } else if (best < 0 || violation * violation > steepest * weight[variable]) {
        steepest = violation * violation / weight[variable];
        best = variable;
      }
    }
    if (best < 0) {
      stalls = 0;
    }
    return best;
  }

  Step step(int leaving) {
    boolean atUpper = variables.value[leaving] > variables.upper[leaving];
    basis.tableau.row(leaving, pivot.row);
    int entering =
        ratioTest.choose(
            pivot.row, atUpper ? -1 : 1, variables.violation(leaving), basis.primal.tolerance());
    if (entering < 0) {
      return withoutEntering(leaving, atUpper);
    }
    basis.tableau.column(entering, pivot.column);
    if (!pivot.isSound(leaving, entering)) {
      return pivot.retry();
    }
    for (int k = 0; k < ratioTest.flips(); k++) {
      int variable = ratioTest.flipped(k);
      variables.rest(variable, variables.status[variable] == Status.AT_LOWER);
      basis.primal.place(variable);
    }
    basis.primal.follow();
    basis.dual.level(entering);
    stalls = Math.abs(variables.reducedCost[entering]) > basis.dual.tolerance() ? 0 : stalls + 1;
    pivot.exchange(leaving, atUpper, entering);
    if (stalls > PATIENCE) {
      stalls = 0;
      basis.dual.perturb();
    }
    return Step.TAKEN;
  }

  /** Writes the Farkas ray, by row, of a step that was endless. */
  void ray(int leaving, double[] out) {
    int columns = basis.matrix.columns;
    double direction = variables.value[leaving] > variables.upper[leaving] ? -1 : 1;
    SparseVector row = pivot.row;
    Arrays.fill(out, 0);
    for (int k = row.size - 1; k >= 0 && row.indices[k] >= columns; k--) {
      int slack = row.indices[k];
      double multiple = -direction * row.values[k];
      double bound = multiple > 0 ? variables.lower[slack] : variables.upper[slack];
      if (variables.status[slack] != Status.BASIC && Double.isFinite(bound)) {
        out[slack - columns] = multiple;
      }
    }
    if (leaving >= columns) {
      out[leaving - columns] = direction;
    }
  }

  private Step withoutEntering(int leaving, boolean atUpper) {
    if (basis.primal.hasDrifted()) {
      basis.refresh();
      return Step.TAKEN;
    }
    if (variables.violation(leaving) < NEGLIGIBLE) {
      variables.value[leaving] = atUpper ? variables.upper[leaving] : variables.lower[leaving];
      return Step.TAKEN;
    }
    return Step.ENDLESS;
  }
}
