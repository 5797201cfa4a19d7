package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The distributions whose largest expectation is the conditional value at risk at the level of the
 * radius. The caps {@code q / (1 - r)} are convex in r, so the set is not convex in the radius.
 */
public final class Cvar extends DescribedSet {
  /** Creates the provider. */
  public Cvar() {
    super(
        "cvar",
        "Distributions at most 1 / (1 - radius) times the reference: conditional value at risk",
        Capability.POLYHEDRAL);
  }

  @Override
  public double radiusLimit() {
    return 1;
  }

  @Override
  public Oracle around(Distribution reference, Settings settings) {
    return new Caps(reference);
  }

  private record Caps(Distribution reference) implements Oracle {
    @Override
    public double[] maximize(double[] values, double radius) {
      double[] p = new double[values.length];
      Ranking best = new Ranking(values);
      double left = 1;
      for (int filled = 0; filled < p.length && left > 0; filled++) {
        int outcome = best.removeFirst();
        p[outcome] = Math.min(left, cap(outcome, radius));
        left -= p[outcome];
      }
      return p;
    }

    @Override
    public Optional<Polyhedron> polyhedron(double radius) {
      List<Row> rows =
          IntStream.range(0, reference.size())
              .mapToObj(i -> Row.builder().add(i, 1).atMost(cap(i, radius)))
              .toList();
      return Optional.of(new Polyhedron(reference.size(), 0, rows));
    }

    private double cap(int outcome, double radius) {
      return Math.min(1, reference.probability(outcome) / (1 - radius));
    }
  }
}
