package io.dasddp.core.internal.simplex;

/** The row and column of one exchange, which the primal and dual methods carry out alike. */
final class Pivot {
  private static final double AGREEMENT = 1e-10;
  private static final double LEAST_WEIGHT = 1e-4;

  /** The leaving variable's rates of change with the nonbasic ones. */
  final SparseVector row = new SparseVector();

  /** The basic variables' rates of change with the entering one. */
  final SparseVector column = new SparseVector();

  private final Basis basis;
  private final Variables variables;
  private double rowPivot;
  private double columnPivot;

  Pivot(Basis basis) {
    this.basis = basis;
    this.variables = basis.variables;
  }

  /** Returns whether the row and the column agree on the pivot. */
  boolean isSound(int leaving, int entering) {
    rowPivot = row.get(entering);
    columnPivot = column.get(leaving);
    double allowed = basis.factors.isFresh() ? 1e-4 : AGREEMENT;
    return Math.abs(rowPivot - columnPivot) < allowed * Math.abs(columnPivot);
  }

  /** Has the step tried again on new factors, unless the present ones are new. */
  Step retry() {
    if (basis.factors.isFresh()) {
      return Step.STUCK;
    }
    basis.factors.discard();
    return Step.TAKEN;
  }

  /** Carries out an exchange that {@link #isSound}. */
  void exchange(int leaving, boolean atUpper, int entering) {
    double bound = atUpper ? variables.upper[leaving] : variables.lower[leaving];
    updateWeights(leaving, entering);
    basis.primal.advance(entering, (bound - variables.value[leaving]) / columnPivot, column);
    basis.dual.advance(leaving, variables.reducedCost[entering] / rowPivot, row);
    basis.exchange(leaving, atUpper, entering, columnPivot);
  }

  /** The dual steepest-edge update of Forrest and Goldfarb. */
  private void updateWeights(int leaving, int entering) {
    int columns = basis.matrix.columns;
    double[] weight = variables.weight;
    double norm = leaving >= columns ? 1 : 0;
    for (int k = row.size - 1; k >= 0 && row.indices[k] >= columns; k--) {
      norm += row.values[k] * row.values[k];
    }
    double inverse = 1 / columnPivot;
    Accumulator products = basis.tableau.products(row);
    for (int k = 0; k < column.size; k++) {
      int variable = column.indices[k];
      double ratio = column.values[k] * inverse;
      double updated = weight[variable] + ratio * (ratio * norm - 2 * products.values[variable]);
      double least = variable >= columns ? 1 : LEAST_WEIGHT;
      weight[variable] = updated > least ? updated : least;
    }
    products.clear();
    weight[entering] = Math.max(LEAST_WEIGHT, norm * inverse * inverse);
  }
}
