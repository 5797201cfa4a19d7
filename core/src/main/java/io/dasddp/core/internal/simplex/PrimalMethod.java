package io.dasddp.core.internal.simplex;

/**
 * The steps of Dantzig's primal simplex method, which keep the values feasible. They finish a solve
 * whose costs the dual method had to shift.
 */
final class PrimalMethod {
  /** After this many steps in a row that gain nothing, chance has a say, which ends any cycle. */
  private static final int PATIENCE = 30;

  private final Basis basis;
  private final Variables variables;
  private final Pivot pivot;
  private int stalls;

  PrimalMethod(Basis basis, Pivot pivot) {
    this.basis = basis;
    this.variables = basis.variables;
    this.pivot = pivot;
  }

  /** Returns the variable that lowers the objective fastest, or -1 if none does. */
  int chooseEntering() {
    int count = basis.matrix.variables();
    double tolerance = basis.dual.tolerance();
    int best = -1;
    double most = 0;
    for (int variable = 0; variable < count; variable++) {
      // A basic variable has no reduced cost, and so no gain.
      double gain = variables.gain(variable);
      if (gain > tolerance) {
        double score = stalls > PATIENCE ? gain * basis.dual.nextRandom() : gain;
        if (score >= most) {
          most = score;
          best = variable;
        }
      }
    }
    basis.work.add(2L * count);
    return best;
  }

  Step step(int entering) {
    double direction = variables.reducedCost[entering] < 0 ? 1 : -1;
    SparseVector column = pivot.column;
    basis.tableau.column(entering, column);
    double longest = longestStep(direction);
    if (variables.upper[entering] - variables.lower[entering] <= longest) {
      return flip(entering, direction);
    }
    int place = largestPivot(direction, longest);
    if (place < 0) {
      return Step.STUCK;
    }
    int leaving = column.indices[place];
    double rate = direction * column.values[place];
    basis.tableau.row(leaving, pivot.row);
    if (!pivot.isSound(leaving, entering)) {
      return pivot.retry();
    }
    stalls = room(leaving, rate) > basis.primal.tolerance() ? 0 : stalls + 1;
    pivot.exchange(leaving, rate > 0, entering);
    return Step.TAKEN;
  }

  private Step flip(int entering, double direction) {
    double bound = direction > 0 ? variables.upper[entering] : variables.lower[entering];
    if (Double.isInfinite(bound)) {
      return Step.ENDLESS;
    }
    basis.primal.advance(entering, bound - variables.value[entering], pivot.column);
    variables.rest(entering, direction > 0);
    variables.value[entering] = bound;
    return Step.TAKEN;
  }

  /** The first pass of Harris's ratio test, which lets each value overshoot by the tolerance. */
  private double longestStep(double direction) {
    SparseVector column = pivot.column;
    double longest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < column.size; k++) {
      double rate = direction * column.values[k];
      if (blocks(column.indices[k], rate)) {
        double room = room(column.indices[k], rate) + basis.primal.tolerance();
        longest = Math.min(longest, room / Math.abs(rate));
      }
    }
    basis.work.add(10L * column.size);
    return longest;
  }

  private int largestPivot(double direction, double longest) {
    SparseVector column = pivot.column;
    int best = -1;
    double largest = 0;
    for (int k = 0; k < column.size; k++) {
      double rate = direction * column.values[k];
      double size = Math.abs(rate);
      if (size > largest
          && blocks(column.indices[k], rate)
          && room(column.indices[k], rate) / size <= longest) {
        largest = size;
        best = k;
      }
    }
    return best;
  }

  private boolean blocks(int variable, double rate) {
    return variables.status[variable] == Status.BASIC && Math.abs(rate) > RatioTest.LEAST_PIVOT;
  }

  private double room(int variable, double rate) {
    double value = variables.value[variable];
    return Math.max(
        0, rate > 0 ? variables.upper[variable] - value : value - variables.lower[variable]);
  }
}
