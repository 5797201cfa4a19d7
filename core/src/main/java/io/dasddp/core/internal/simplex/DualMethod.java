package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/** The steps of Lemke's dual simplex method, which keep the duals feasible. */
final class DualMethod {
  /** After this many steps in a row that gain nothing, the costs are perturbed. */
  private static final int PATIENCE = 50;

  /** A violation below this that nothing can remove is put down to rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  /** The most error of a row that serves as a ray. */
  private static final double RAY_ERROR = 1e-13;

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

  /** Starts to count the steps that gain nothing anew. */
  void begin() {
    stalls = 0;
  }

  Step step(int leaving) {
    boolean atUpper = variables.value[leaving] > variables.upper[leaving];
    pivot.loadRow(leaving);
    int entering =
        ratioTest.choose(
            pivot.row, atUpper ? -1 : 1, variables.violation(leaving), basis.primal.tolerance());
    if (entering < 0) {
      return withoutEntering(leaving, atUpper);
    }
    pivot.loadColumn(entering);
    if (!pivot.isSound()) {
      return pivot.retry();
    }
    for (int k = 0; k < ratioTest.flips(); k++) {
      int variable = ratioTest.flipped(k);
      variables.rest(variable, variables.status[variable] == Status.AT_LOWER);
      basis.primal.place(variable);
    }
    basis.primal.follow(basis.tableau);
    basis.dual.level(entering);
    stalls = Math.abs(variables.reducedCost[entering]) > basis.dual.tolerance() ? 0 : stalls + 1;
    pivot.exchange(atUpper);
    if (stalls > PATIENCE) {
      stalls = 0;
      basis.dual.perturb();
    }
    return Step.TAKEN;
  }

  /** Writes the Farkas ray, by row, of a step that was endless. */
  void ray(double[] out) {
    int leaving = pivot.leaving();
    int columns = basis.matrix.columns;
    double direction = variables.value[leaving] > variables.upper[leaving] ? -1 : 1;
    SparseVector row = pivot.row;
    Arrays.fill(out, 0);
    for (int k = 0; k < row.size; k++) {
      int slack = row.indices[k];
      double multiple = -direction * row.values[k];
      double bound = multiple > 0 ? variables.lower[slack] : variables.upper[slack];
      if (slack >= columns && Double.isFinite(bound)) {
        out[slack - columns] = multiple;
      }
    }
    if (leaving >= columns) {
      out[leaving - columns] = direction;
    }
  }

  private Step withoutEntering(int leaving, boolean atUpper) {
    if (basis.primal.hasDrifted()) {
      basis.primal.refine(basis.tableau);
      return Step.TAKEN;
    }
    if (pivot.rowError() > RAY_ERROR && !basis.tableau.isFresh()) {
      return pivot.retry();
    }
    if (variables.violation(leaving) < NEGLIGIBLE) {
      variables.value[leaving] = atUpper ? variables.upper[leaving] : variables.lower[leaving];
      basis.primal.review(leaving);
      return Step.TAKEN;
    }
    return Step.ENDLESS;
  }
}
