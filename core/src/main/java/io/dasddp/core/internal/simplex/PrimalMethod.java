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

  /** Returns the variable that lowers the objective fastest, or -1 if none beats a tolerance. */
  int chooseEntering(double tolerance) {
    int count = basis.matrix.variables();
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
    pivot.loadColumn(entering);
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
    pivot.loadRow(leaving);
    if (!pivot.isSound()) {
      return pivot.retry();
    }
    stalls = room(leaving, rate) > basis.primal.tolerance() ? 0 : stalls + 1;
    pivot.exchange(rate > 0);
    return Step.TAKEN;
  }

  private Step flip(int entering, double direction) {
    double bound = direction > 0 ? variables.upper[entering] : variables.lower[entering];
    if (Double.isInfinite(bound)) {
      return Step.ENDLESS;
    }
    pivot.flip(direction > 0);
    return Step.TAKEN;
  }

  /** The first pass of Harris's ratio test, which lets each value overshoot by the tolerance. */
  private double longestStep(double direction) {
    SparseVector column = pivot.column;
    double longest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < column.size; k++) {
      double rate = direction * column.values[k];
      if (Math.abs(rate) > RatioTest.LEAST_PIVOT) {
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
    double largest = RatioTest.LEAST_PIVOT;
    for (int k = 0; k < column.size; k++) {
      double rate = direction * column.values[k];
      double size = Math.abs(rate);
      if (size > largest && room(column.indices[k], rate) / size <= longest) {
        largest = size;
        best = k;
      }
    }
    return best;
  }

  private double room(int variable, double rate) {
    double value = variables.value[variable];
    return Math.max(
        0, rate > 0 ? variables.upper[variable] - value : value - variables.lower[variable]);
  }
}
