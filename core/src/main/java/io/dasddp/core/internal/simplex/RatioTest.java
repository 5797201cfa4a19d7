package io.dasddp.core.internal.simplex;

import java.util.Arrays;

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

  /** The candidates, of which the first {@link #flips} have been passed. */
  private int[] candidates = new int[0];

  private double[] rates = new double[0];
  private double[] rooms = new double[0];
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
    collect(row, direction, violation);
    double shortfall = violation;
    flips = 0;
    int entering = -1;
    double pivot = 0;
    for (int passed = 0; passed < count; ) {
      int end = gatherTies(passed);
      int best = passed;
      for (int k = passed; k < end; k++) {
        shortfall -= rates[k] * range(candidates[k]);
        best = rates[k] > rates[best] ? k : best;
      }
      if (rates[best] >= SHRINKAGE * pivot) {
        entering = candidates[best];
        pivot = rates[best];
        flips = passed;
      }
      if (shortfall <= tolerance) {
        return entering;
      }
      passed = end;
    }
    return -1;
  }

  /** Lists the variables that help, but for those behind one that is enough by itself. */
  private void collect(SparseVector row, double direction, double violation) {
    if (row.size > candidates.length) {
      candidates = Arrays.copyOf(candidates, row.indices.length);
      rates = Arrays.copyOf(rates, candidates.length);
      rooms = Arrays.copyOf(rooms, candidates.length);
    }
    int[] indices = row.indices;
    double[] entries = row.values;
    byte[] status = variables.status;
    double[] reducedCost = variables.reducedCost;
    double longest = Double.POSITIVE_INFINITY;
    int found = 0;
    for (int k = 0; k < row.size; k++) {
      int variable = indices[k];
      int side = status[variable];
      double rate = direction * entries[k];
      if (side >= Status.FREE) {
        side = side == Status.BASIC ? 0 : rate > 0 ? 1 : -1;
      }
      rate *= side;
      double room = side * reducedCost[variable];
      if (rate > LEAST_PIVOT && room <= longest * rate) {
        room = room > 0 ? room : 0;
        candidates[found] = variable;
        rates[found] = rate;
        rooms[found++] = room;
        if (rate * range(variable) >= violation && room + OVERSHOOT < longest * rate) {
          longest = (room + OVERSHOOT) / rate;
        }
      }
    }
    count = found;
    work.add(20 + 3L * row.size);
  }

  /** Moves the next near ties to the front of the candidates left, and returns where they end. */
  private int gatherTies(int from) {
    int nearest = from;
    double step = (rooms[from] + OVERSHOOT) / rates[from];
    for (int k = from + 1; k < count; k++) {
      if (rooms[k] + OVERSHOOT < step * rates[k]) {
        step = (rooms[k] + OVERSHOOT) / rates[k];
        nearest = k;
      }
    }
    int end = from;
    for (int k = from; k < count; k++) {
      if (rooms[k] <= step * rates[k] || k == nearest) {
        swap(k, end++);
      }
    }
    work.add(10 + 3L * (count - from));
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
    double room = rooms[a];
    rooms[a] = rooms[b];
    rooms[b] = room;
  }
}
