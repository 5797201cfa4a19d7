package io.dasddp.core.internal.simplex;

/** The row and column of one exchange, which the primal and dual methods carry out alike. */
final class Pivot {
  /** How closely the row and the column must agree on the pivot. */
  private static final double AGREEMENT = 1e-10;

  /** A smaller pivot may be the error of earlier exchanges, so only a fresh tableau's counts. */
  private static final double DOUBTFUL = 1e-7;

  /** The leaving variable's rates of change with the nonbasic ones. */
  final SparseVector row = new SparseVector();

  /** The basic variables' rates of change with the entering one. */
  final SparseVector column = new SparseVector();

  private final Basis basis;
  private final Variables variables;
  private int leaving;
  private int entering;
  private double rowError;
  private double columnError;
  private double rowPivot;
  private double columnPivot;

  Pivot(Basis basis) {
    this.basis = basis;
    this.variables = basis.variables;
  }

  int leaving() {
    return leaving;
  }

  double rowError() {
    return rowError;
  }

  void loadRow(int leaving) {
    this.leaving = leaving;
    rowError = basis.tableau.row(leaving, row);
  }

  void loadColumn(int entering) {
    this.entering = entering;
    columnError = basis.tableau.column(entering, column);
  }

  /** Returns whether the pivot of the loaded row and column can be trusted. */
  boolean isSound() {
    rowPivot = row.get(entering);
    columnPivot = column.get(leaving);
    double size = Math.abs(columnPivot);
    double difference = Math.abs(rowPivot - columnPivot);
    return basis.tableau.isFresh()
        ? difference < 1e-4 * size
        : difference < AGREEMENT * size && size > DOUBTFUL;
  }

  /** Has the step tried again on a fresh tableau, unless the present one is fresh. */
  Step retry() {
    if (basis.tableau.isFresh()) {
      return Step.STUCK;
    }
    basis.tableau.discard();
    return Step.TAKEN;
  }

  /** Moves the entering variable to a bound, where it stays nonbasic. */
  void flip(boolean toUpper) {
    variables.rest(entering, toUpper);
    double bound = variables.restingValue(entering);
    basis.primal.advance(entering, bound - variables.value[entering], column, columnError);
    variables.value[entering] = bound;
  }

  /** Carries out an exchange that {@link #isSound}, after which one variable rests at a bound. */
  void exchange(boolean atUpper) {
    variables.rest(leaving, atUpper);
    double bound = variables.restingValue(leaving);
    double step = (bound - variables.value[leaving]) / columnPivot;
    basis.primal.advance(entering, step, column, columnError);
    basis.dual.advance(leaving, variables.reducedCost[entering] / rowPivot, row, rowError);
    variables.value[leaving] = bound;
    variables.status[entering] = Status.BASIC;
    variables.reducedCost[entering] = 0;
    basis.primal.review(leaving);
    basis.primal.review(entering);
    basis.tableau.exchange(leaving, entering, columnPivot, row, column);
  }
}
