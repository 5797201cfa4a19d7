package io.dasddp.tck.internal.reference;

import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Distribution;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The reference mixed with a share of any other distribution. Its closed form suits many outcomes.
 */
public record Contamination(Distribution reference) implements Oracle {
  @Override
  public double[] maximize(double[] values, double radius) {
    double share = Math.min(1, radius);
    double[] p = new double[values.length];
    int best = 0;
    for (int i = 0; i < p.length; i++) {
      p[i] = (1 - share) * reference.probability(i);
      best = values[i] > values[best] ? i : best;
    }
    p[best] += share;
    return p;
  }

  @Override
  public Optional<Polyhedron> polyhedron(double radius) {
    return Optional.of(
        new Polyhedron(
            reference.size(),
            0,
            IntStream.range(0, reference.size())
                .mapToObj(
                    i -> Row.builder().add(i, 1).atLeast((1 - radius) * reference.probability(i)))
                .toList()));
  }
}
