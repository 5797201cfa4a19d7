package io.dasddp.core.internal.graph;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.model.Distribution;
import io.dasddp.core.internal.discovery.Configured;
import io.dasddp.core.internal.discovery.PluginCheck;
import io.dasddp.core.spi.Kind;
import java.util.Arrays;
import java.util.Optional;

/** An ambiguity set's oracle, whose results are held against two members that are known. */
final class CheckedOracle implements Oracle {
  /** Relative to the largest value. The contract allows 1e-9. */
  private static final double BEATEN = 1e-5;

  /** The earlier result is replaced at one call in this many, which saves copying each. */
  private static final int REFRESH = 16;

  private record Member(Point probabilities, double radius) {}

  private final Oracle oracle;
  private final PluginCheck check;
  private final double[] reference;
  private volatile Member earlier;

  /** Threads may lose counts, which only delays a refresh. */
  private int calls;

  CheckedOracle(Configured<AmbiguitySet> set, Distribution distribution) {
    oracle = set.plugin().around(distribution, set.settings());
    check = new PluginCheck(Kind.AMBIGUITY, set.id());
    reference = distribution.probabilities();
    earlier = new Member(new Point(reference), 0);
  }

  @Override
  public double[] maximize(double[] values, double radius) {
    double[] result = oracle.maximize(values, radius);
    check.requireDistribution("A1", result, reference.length);
    // Sets grow with the radius, so a member of a smaller one is a member of this one.
    Member known = earlier;
    double[] rival = known.radius <= radius ? known.probabilities.values() : reference;
    double own = 0;
    double central = 0;
    double other = 0;
    for (int i = 0; i < result.length; i++) {
      own += result[i] * values[i];
      central += reference[i] * values[i];
      other += rival[i] * values[i];
    }
    double best = Math.max(central, other);
    if (best > own + BEATEN
        && best > own + BEATEN * Arrays.stream(values).map(Math::abs).max().orElse(0)) {
      throw check.broken(
          "A3",
          "at radius "
              + radius
              + " its result has the expectation "
              + own
              + ", but "
              + (central >= other ? "the reference" : "an earlier result")
              + " has "
              + best);
    }
    if (calls++ % REFRESH == 0) {
      earlier = new Member(new Point(result.clone()), radius);
    }
    return result;
  }

  @Override
  public Optional<Polyhedron> polyhedron(double radius) {
    return oracle.polyhedron(radius);
  }
}
