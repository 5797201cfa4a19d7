package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The distributions that differ from the reference by moving at most the radius of mass. */
public final class TotalVariation extends DescribedSet {
  /** Creates the provider. */
  public TotalVariation() {
    super(
        "total-variation",
        "Distributions that move at most the radius of the reference's probability",
        Capability.POLYHEDRAL,
        Capability.CONVEX_IN_RADIUS);
  }

  @Override
  public Oracle around(Distribution reference, Settings settings) {
    return new Ball(reference);
  }

  private record Ball(Distribution reference) implements Oracle {
    @Override
    public double[] maximize(double[] values, double radius) {
      double[] p = reference.probabilities();
      double[] negated = new double[p.length];
      int best = 0;
      for (int i = 0; i < p.length; i++) {
        negated[i] = -values[i];
        best = values[i] > values[best] ? i : best;
      }
      Ranking worst = new Ranking(negated);
      double left = radius;
      while (left > 0 && values[worst.first()] < values[best]) {
        int from = worst.removeFirst();
        double moved = Math.min(left, p[from]);
        p[from] -= moved;
        p[best] += moved;
        left -= moved;
      }
      return p;
    }

    /** The auxiliary columns are the masses that the outcomes gain. */
    @Override
    public Optional<Polyhedron> polyhedron(double radius) {
      int size = reference.size();
      List<Row> rows = new ArrayList<>();
      Row.Builder gained = Row.builder();
      for (int i = 0; i < size; i++) {
        rows.add(Row.builder().add(i, 1).add(size + i, -1).atMost(reference.probability(i)));
        gained.add(size + i, 1);
      }
      rows.add(gained.atMost(radius));
      return Optional.of(new Polyhedron(size, size, rows));
    }
  }
}
