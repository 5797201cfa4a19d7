package io.dasddp.core.internal.simplex;

/**
 * Chooses the variable that enters in a step of the dual method. It passes over variables that can
 * flip to their other bound (Fourer's long step), and takes the largest pivot among near ties
 * (Harris).
 */
final class RatioTest {
  /** A smaller rate is never a pivot. */
  static final double LEAST_PIVOT = 1e-9;

  /** How far a reduced cost may overshoot for the sake of a larger pivot. */
  private static final double OVERSHOOT = 1e-10;

  /** A longer step is not worth a pivot that is smaller than the last by this factor. */
  private static final double SHRINKAGE = 1e-3;

  private final Variables variables;
  private final Work work;

  /** The variables that can help, of which the first {@link #flips} have been passed. */
  private int[] candidates = new int[0];

  private double[] rates = new double[0];

  /** The dual step at which each candidate's reduced cost is zero. */
  private double[] ratios = new double[0];

  private int count;
  private int flips;

  RatioTest(Variables variables, Work work) {
    this.variables = variables;
    this.work = work;
  }

  int flips() {
    return flips;
  }

  int flipped(int k) {
    return candidates[k];
  }

  /**
   * Returns the entering variable, or -1 if the row proves the program infeasible.
   *
   * @param direction 1 if the leaving variable must rise, or -1
   * @param violation how far it must go
   */
  int choose(SparseVector row, double direction, double violation, double tolerance) {
    collect(row, direction);
    double shortfall = violation;
    int entering = -1;
    double pivot = 0;
    for (int passed = 0; passed < count; ) {
      int end = gatherTies(passed);
      int best = passed;
      for (int k = passed; k < end; k++) {
        shortfall -= rates[k] * range(candidates[k]);
        if (rates[k] > rates[best]) {
          best = k;
        }
      }
      if (rates[best] >= SHRINKAGE * pivot) {
        entering = candidates[best];
        pivot = rates[best];
        flips = passed;
      }
      if (shortfall <= tolerance) {
        return entering;
      }
      if (passed == 0) {
        dropBlocked(end, shortfall);
      }
      passed = end;
    }
    return -1;
  }

  private void collect(SparseVector row, double direction) {
    if (row.size > candidates.length) {
      candidates = new int[row.indices.length];
      rates = new double[candidates.length];
      ratios = new double[candidates.length];
    }
    int[] indices = row.indices;
    double[] entries = row.values;
    double[] reducedCost = variables.reducedCost;
    int found = 0;
    for (int base = 0; base < row.size; base += Long.SIZE) {
      long bits = helpful(row, base, direction);
      for (; bits != 0; bits &= bits - 1) {
        int k = base + Bits.lowest(bits);
        candidates[found] = indices[k];
        rates[found] = Math.abs(entries[k]);
        ratios[found++] = direction * reducedCost[indices[k]] / entries[k];
      }
    }
    count = found;
    work.add(30 + 2L * row.size + 3L * found);
  }

  /** Returns a bit for each of the next entries whose variable can move the way that helps. */
  private long helpful(SparseVector row, int base, double direction) {
    int[] indices = row.indices;
    double[] entries = row.values;
    byte[] status = variables.status;
    long bits = 0;
    for (int k = Math.min(row.size, base + Long.SIZE) - 1; k >= base; k--) {
      int side = status[indices[k]];
      double rate = side == Status.FREE ? Math.abs(entries[k]) : side * direction * entries[k];
      bits = 2 * bits + Bits.less(LEAST_PIVOT, rate);
    }
    return bits;
  }

  /** Moves the next near ties to the front of the candidates left, and returns where they end. */
  private int gatherTies(int from) {
    double[] ratios = this.ratios;
    double step = Double.POSITIVE_INFINITY;
    for (int k = from; k < count; k++) {
      if (ratios[k] < step) {
        step = Math.min(step, ratios[k] + OVERSHOOT / rates[k]);
      }
    }
    int end = gather(from, Math.max(step, 0));
    work.add(60 + 2L * (count - from) + 10L * (end - from));
    return end;
  }

  /** Drops the candidates that lie behind one that could make up the shortfall by itself. */
  private void dropBlocked(int from, double shortfall) {
    double step = Double.POSITIVE_INFINITY;
    for (int k = from; k < count; k++) {
      if (ratios[k] < step && rates[k] * range(candidates[k]) >= shortfall) {
        step = Math.min(step, ratios[k] + OVERSHOOT / rates[k]);
      }
    }
    work.add(40 + 4L * (count - from));
    count = gather(from, step);
  }

  /** Moves the candidates that a step reaches to the front of those left. */
  private int gather(int from, double step) {
    double[] ratios = this.ratios;
    int end = from;
    for (int k = from; k < count; k++) {
      // A ratio that is not a number passes, so that every round takes a candidate.
      if (!(ratios[k] > step)) {
        swap(k, end++);
      }
    }
    return end;
  }

  private double range(int variable) {
    return variables.upper[variable] - variables.lower[variable];
  }

  private void swap(int a, int b) {
    int candidate = candidates[a];
    candidates[a] = candidates[b];
    candidates[b] = candidate;
    double rate = rates[a];
    rates[a] = rates[b];
    rates[b] = rate;
    double ratio = ratios[a];
    ratios[a] = ratios[b];
    ratios[b] = ratio;
  }
}
