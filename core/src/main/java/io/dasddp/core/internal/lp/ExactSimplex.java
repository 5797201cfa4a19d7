package io.dasddp.core.internal.lp;

import io.dasddp.core.internal.run.Stop;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The dual simplex method in exact arithmetic, from a cold start. The data are taken to be rounded,
 * so it passes over a bound that is broken, or a ray that gains, by no more than rounding explains.
 */
final class ExactSimplex {
  /** Stands in for an infinite bound. It exceeds every basic solution of data in doubles. */
  private static final double FAR = 0x1p400;

  private static final long MOST_WORK = 2_000_000_000L;

  private final LpData lp;
  private final Stop stop;
  private final ExactTableau tableau;
  private final int objective;

  /** By variable: the columns, and then the rows' activities. */
  private final double[] lower;

  private final double[] upper;
  private final double[] units;

  /** The value of the nonbasic variable in each place. */
  private final double[] values;

  /** The share of its terms by which a basic variable may break its bounds. */
  private double slack = Tolerances.ROUNDING;

  ExactSimplex(LpData lp, Stop stop) {
    this.lp = lp;
    this.stop = stop;
    this.tableau = new ExactTableau(lp);
    this.objective = lp.rows.size();
    this.lower = joined(lp.lower, row -> row.lower);
    this.upper = joined(lp.upper, row -> row.upper);
    this.units = joined(lp.scaling.units(), row -> 1 / row.factor);
    this.values = new double[lp.size()];
    for (int j = 0; j < values.length; j++) {
      values[j] =
          lp.costs[j] == 0
              ? nearZero(j)
              : lp.costs[j] > 0 ? Math.max(-FAR, lower[j]) : Math.min(FAR, upper[j]);
    }
  }

  /** Returns nothing if the work runs out. */
  Optional<Answer> solve() {
    for (int round = 0; round < 100 * (lower.length + 10) && tableau.work() < MOST_WORK; round++) {
      stop.check();
      // Bland's rule is slow but cannot cycle.
      int line = leaving(round > 3 * lower.length);
      if (line < 0) {
        if (settleNonbasics()) {
          continue;
        }
        if (Arrays.stream(values).anyMatch(ExactSimplex::isFar)) {
          return Optional.of(Answer.UNBOUNDED);
        }
        Answer optimum = optimum();
        if (PointCheck.nearlyPasses(lp, optimum.values())) {
          return Optional.of(optimum);
        }
        if (slack == 0) {
          break;
        }
        // An ill-conditioned basis has made a real violation look like rounding.
        slack = 0;
        continue;
      }
      int variable = tableau.basic(line);
      int direction = violation(line) < 0 ? 1 : -1;
      int place = entering(line, direction);
      if (place >= 0) {
        tableau.pivot(line, place);
        values[place] = direction > 0 ? lower[variable] : upper[variable];
        continue;
      }
      Optional<Answer> proof = FarkasRay.check(lp, ray(line, direction));
      if (proof.isPresent()) {
        return proof;
      }
      if (!stretch(line, direction)) {
        return Optional.of(Answer.INFEASIBLE);
      }
    }
    return Optional.empty();
  }

  /**
   * Mends a near miss by stretching the one row that needs the least of it, and returns whether
   * that is within the row's tolerance.
   */
  private boolean stretch(int line, int direction) {
    double[] ray = ray(line, direction);
    double[] point =
        Arrays.stream(columns())
            .map(value -> Math.abs(value) < Tolerances.INFINITE ? value : 0)
            .toArray();
    int pick = -1;
    double most = 2 * Math.abs(violation(line));
    for (int i = 0; i < ray.length; i++) {
      double side = ray[i] > 0 ? lower[lp.size() + i] : upper[lp.size() + i];
      double room =
          ray[i] == 0
              ? 0
              : Math.abs(ray[i]) * PointCheck.widestTolerance(lp, lp.rows.get(i), side, point);
      if (room > most) {
        most = room;
        pick = i;
      }
    }
    if (pick < 0) {
      return false;
    }
    int variable = lp.size() + pick;
    double[] sides = ray[pick] > 0 ? lower : upper;
    double old = sides[variable];
    double shift = Math.abs(violation(line)) / ray[pick];
    sides[variable] = Math.nextAfter(old - shift, -shift * Double.POSITIVE_INFINITY);
    for (int place = 0; place < values.length; place++) {
      if (tableau.nonbasic(place) == variable && values[place] == old) {
        values[place] = sides[variable];
      }
    }
    return true;
  }

  /** Returns the line that breaks its bounds most, or the first that does, or -1. */
  private int leaving(boolean first) {
    int pick = -1;
    double top = Double.NEGATIVE_INFINITY;
    for (int line = 0; line < objective; line++) {
      double violation = Math.abs(violation(line));
      double score = first ? -tableau.basic(line) : violation / units[tableau.basic(line)];
      if (violation > 0 && score > top && violation > slack * size(line)) {
        top = score;
        pick = line;
      }
    }
    return pick;
  }

  /**
   * Returns how far a line's variable is above its upper bound, or minus how far below its lower.
   */
  private double violation(int line) {
    int variable = tableau.basic(line);
    double value = tableau.excess(line, values, 0);
    return value < lower[variable] ? value - lower[variable] : Math.max(0, value - upper[variable]);
  }

  /** Returns the size of a line's terms. */
  private double size(int line) {
    double size = 0;
    for (int place = 0; place < values.length; place++) {
      if (values[place] != 0 && !isFar(values[place])) {
        size += Math.abs(tableau.rate(line, place) * values[place]);
      }
    }
    return size;
  }

  /** The ratio test: returns the cheapest place that moves a line in a direction, or -1. */
  private int entering(int line, int direction) {
    int pick = -1;
    for (int place = 0; place < values.length; place++) {
      int variable = tableau.nonbasic(place);
      int way = direction * tableau.sign(line, place);
      boolean free =
          way > 0
              ? values[place] < Math.min(FAR, upper[variable])
              : way < 0 && values[place] > Math.max(-FAR, lower[variable]);
      if (free && !isNoise(line, place)) {
        int order = pick < 0 ? -1 : tableau.compareRatios(line, place, pick);
        pick = order < 0 || (order == 0 && variable < tableau.nonbasic(pick)) ? place : pick;
      }
    }
    return pick;
  }

  /** Rows that are parallel but for their rounding must not meet somewhere far away. */
  private boolean isNoise(int line, int place) {
    int variable = tableau.nonbasic(place);
    if (variable >= lp.size() || isFar(values[place])) {
      return false;
    }
    double rate = Math.abs(tableau.rate(line, place));
    if (rate * units[variable] > 1e-9 * units[tableau.basic(line)]) {
      return false;
    }
    double[] multipliers = ray(line, 1);
    double terms = 0;
    for (int i = 0; i < multipliers.length; i++) {
      int k = Arrays.binarySearch(lp.rows.get(i).columns, variable);
      terms += k < 0 ? 0 : Math.abs(multipliers[i] * lp.rows.get(i).coefficients[k]);
    }
    return rate <= Tolerances.ROUNDING * terms;
  }

  /**
   * Moves each nonbasic variable to the bound that its reduced cost points at, which passing over
   * noise can have changed, and brings back those that gain nothing by being far. Returns whether
   * any moved.
   */
  private boolean settleNonbasics() {
    boolean moved = false;
    for (int place = 0; place < values.length; place++) {
      int variable = tableau.nonbasic(place);
      int sign = tableau.sign(objective, place);
      double wanted = sign > 0 ? Math.max(-FAR, lower[variable]) : Math.min(FAR, upper[variable]);
      boolean misplaced = sign != 0 && wanted != values[place];
      if (misplaced || isFar(values[place])) {
        double before = values[place];
        if (isNegligible(place)) {
          tableau.dropReducedCost(place);
          values[place] = isFar(before) ? nearZero(variable) : before;
        } else {
          values[place] = wanted;
        }
        moved |= values[place] != before;
      }
    }
    return moved;
  }

  /**
   * Returns whether a reduced cost is no more than the rounding in the costs that it is made of.
   */
  private boolean isNegligible(int place) {
    double terms =
        tableau.nonbasic(place) < lp.size() ? Math.abs(lp.costs[tableau.nonbasic(place)]) : 0;
    for (int line = 0; line < objective; line++) {
      int variable = tableau.basic(line);
      terms += variable < lp.size() ? Math.abs(lp.costs[variable] * tableau.rate(line, place)) : 0;
    }
    return Math.abs(tableau.rate(objective, place)) <= Tolerances.ROUNDING * terms;
  }

  private double[] ray(int line, int direction) {
    double[] ray = new double[objective];
    if (tableau.basic(line) >= lp.size()) {
      ray[tableau.basic(line) - lp.size()] = direction;
    }
    for (int place = 0; place < values.length; place++) {
      if (tableau.nonbasic(place) >= lp.size()) {
        ray[tableau.nonbasic(place) - lp.size()] = -direction * tableau.rate(line, place);
      }
    }
    return ray;
  }

  /** Returns the present value of each column, clamped to its bounds. */
  private double[] columns() {
    double[] point = new double[lower.length];
    for (int place = 0; place < values.length; place++) {
      point[tableau.nonbasic(place)] = values[place];
    }
    for (int line = 0; line < objective; line++) {
      point[tableau.basic(line)] = tableau.excess(line, values, 0);
    }
    return IntStream.range(0, lp.size())
        .mapToDouble(j -> Math.max(lower[j], Math.min(upper[j], point[j])))
        .toArray();
  }

  private Answer optimum() {
    double[] reduced = new double[lower.length];
    for (int place = 0; place < values.length; place++) {
      reduced[tableau.nonbasic(place)] = tableau.rate(objective, place);
    }
    double[] columns = columns();
    double bound = tableau.excess(objective, values, 0);
    return new Answer(
        Math.max(bound, lp.cost(columns)),
        bound,
        columns,
        Arrays.copyOfRange(reduced, lp.size(), reduced.length),
        Arrays.copyOf(reduced, lp.size()));
  }

  private double nearZero(int variable) {
    return Math.max(lower[variable], Math.min(upper[variable], 0));
  }

  private static boolean isFar(double value) {
    return Math.abs(value) >= FAR;
  }

  private double[] joined(double[] columns, ToDoubleFunction<LpRow> ofRow) {
    return DoubleStream.concat(Arrays.stream(columns), lp.rows.stream().mapToDouble(ofRow))
        .toArray();
  }
}
