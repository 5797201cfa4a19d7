package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.SolverException;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.milp.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The moment sets around one reference distribution. Each answer is checked against its dual. */
final class MomentOracle implements Oracle {
  /** The rounding allowed in a moment, which an equality cannot do without. */
  private static final double ROUNDING = 1e-10;

  private static final double GAP = 5e-10;

  /** Breaks ties between values, which would let the simplex method cycle. */
  private static final double PERTURBATION = 5e-11;

  private static final int ATTEMPTS = 4;

  private final double[] reference;
  private final List<MomentLimit> limits;

  MomentOracle(double[] reference, List<MomentLimit> limits) {
    this.reference = reference;
    this.limits = new ArrayList<>(limits);
    double[] ones = new double[reference.length];
    Arrays.fill(ones, 1);
    this.limits.add(new MomentLimit(ones, 1, 1, 0));
  }

  @Override
  public double[] maximize(double[] values, double radius) {
    double[] normalized = Vectors.normalized(values);
    if (Vectors.dot(reference, normalized) == 0) {
      return reference.clone();
    }
    SplittableRandom noise = new SplittableRandom(0);
    double[] gains = new double[values.length];
    double nearest = -Arrays.stream(normalized).filter(value -> value < 0).max().orElse(-1);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      // The first try perturbs each value by its own size, so that a huge penalty drowns no other.
      double least = attempt == 0 ? nearest : 1;
      Arrays.setAll(
          gains,
          i -> normalized[i] - PERTURBATION * noise.nextDouble() * Math.max(least, -normalized[i]));
      // Rounding can set equalities that repeat one another at odds, so a retry gives them room.
      DualSimplex simplex =
          new DualSimplex(gains, limits, radius, ROUNDING * attempt / (2 * ATTEMPTS));
      simplex.optimize();
      double[] p = member(simplex.point(), radius);
      if (Vectors.dot(p, normalized) >= bound(normalized, simplex.duals(), radius) - GAP) {
        return p;
      }
    }
    throw new SolverException(
        "the moment set of radius "
            + radius
            + " is too ill-conditioned to optimise over; use a larger radius, or drop random variables that nearly repeat others");
  }

  /** Moves a point toward the reference until it meets every limit. */
  private double[] member(double[] point, double radius) {
    double[] p = Vectors.toDistribution(point);
    double share = 1;
    for (MomentLimit limit : limits) {
      double moment = Vectors.dot(p, limit.function());
      double allowed =
          Math.max(
              limit.lower(radius) - ROUNDING, Math.min(limit.upper(radius) + ROUNDING, moment));
      if (allowed != moment) {
        double centre = Vectors.dot(reference, limit.function());
        share = Math.min(share, (allowed - centre) / (moment - centre));
      }
    }
    for (int i = 0; i < p.length; i++) {
      p[i] = share * p[i] + (1 - share) * reference[i];
    }
    return p;
  }

  /** Returns the Lagrangian bound on the largest expectation, which holds for any multipliers. */
  private double bound(double[] values, double[] duals, double radius) {
    double[] reduced = values.clone();
    double total = 0;
    for (int k = 0; k < duals.length; k++) {
      if (duals[k] != 0) {
        MomentLimit limit = limits.get(k);
        total += duals[k] * (duals[k] > 0 ? limit.upper(radius) : limit.lower(radius));
        for (int i = 0; i < reduced.length; i++) {
          reduced[i] -= duals[k] * limit.function()[i];
        }
      }
    }
    return total + Arrays.stream(reduced).max().orElseThrow();
  }

  @Override
  public Optional<Polyhedron> polyhedron(double radius) {
    List<Row> rows =
        limits.stream().limit(limits.size() - 1L).map(limit -> limit.toRow(radius)).toList();
    return Optional.of(new Polyhedron(reference.length, 0, rows));
  }
}
