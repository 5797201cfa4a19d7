package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/** The bounds of the columns and slacks, and where each of them stands in the basic solution. */
final class Variables {
  double[] lower = new double[0];
  double[] upper = new double[0];
  double[] value = new double[0];
  double[] reducedCost = new double[0];
  byte[] status = new byte[0];

  /**
   * For a basic variable, an estimate of the squared norm of its row of the inverse basis. A dense
   * tableau leaves it at 1, since on small programs weights save no steps.
   */
  double[] weight = new double[0];

  void reserve(int length) {
    lower = Arrays.copyOf(lower, length);
    upper = Arrays.copyOf(upper, length);
    value = Arrays.copyOf(value, length);
    reducedCost = Arrays.copyOf(reducedCost, length);
    status = Arrays.copyOf(status, length);
    int old = weight.length;
    weight = Arrays.copyOf(weight, length);
    Arrays.fill(weight, old, length, 1);
  }

  void copy(int from, int to) {
    lower[to] = lower[from];
    upper[to] = upper[from];
    value[to] = value[from];
    reducedCost[to] = reducedCost[from];
    status[to] = status[from];
    weight[to] = weight[from];
  }

  /** Returns how far a value lies outside its bounds. Inside them the result is not positive. */
  double violation(int variable) {
    return Math.max(lower[variable] - value[variable], value[variable] - upper[variable]);
  }

  /** Returns how fast the objective falls as a nonbasic variable moves the way that it can. */
  double gain(int variable) {
    byte side = status[variable];
    return side == Status.FREE ? Math.abs(reducedCost[variable]) : -side * reducedCost[variable];
  }

  /** Makes a variable nonbasic at its upper or lower bound, or else at whichever it has. */
  void rest(int variable, boolean atUpper) {
    boolean hasLower = lower[variable] > Double.NEGATIVE_INFINITY;
    if (lower[variable] == upper[variable]) {
      status[variable] = Status.FIXED;
    } else if (upper[variable] < Double.POSITIVE_INFINITY && (atUpper || !hasLower)) {
      status[variable] = Status.AT_UPPER;
    } else {
      status[variable] = hasLower ? Status.AT_LOWER : Status.FREE;
    }
  }

  void makeBasic(int variable) {
    status[variable] = Status.BASIC;
    reducedCost[variable] = 0;
    weight[variable] = 1;
  }

  /** Returns the value that a nonbasic variable's status calls for. */
  double restingValue(int variable) {
    byte side = status[variable];
    return side == Status.FREE ? 0 : side == Status.AT_UPPER ? upper[variable] : lower[variable];
  }
}
