package io.dasddp.plugins.internal.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WassersteinTest {
  private final Wasserstein set = new Wasserstein();

  @Property(tries = 400, seed = "1")
  void meetsTheLagrangianDual(@ForAll long seed, @ForAll Norm norm) {
    Case c = Case.of(seed, 14);
    double radius = 5 * c.size();
    Map<String, String> settings =
        Map.of("norm", List.of("1", "2", "inf").get(List.of(Norm.values()).indexOf(norm)));
    assertThat(set.transportNorm(Settings.of(set, settings))).contains(norm);
    double dual =
        Case.minimum(price -> lagrangian(c, norm, radius, price), 0, c.tolerance() * 1e15);
    assertThat(c.expectation(c.maximize(set, settings, radius)))
        .isCloseTo(dual, within(c.tolerance()));
  }

  private static double lagrangian(Case c, Norm norm, double radius, double price) {
    Distribution q = c.reference();
    double total = price * radius;
    for (int from = 0; from < q.size(); from++) {
      double best = Double.NEGATIVE_INFINITY;
      for (int to = 0; to < q.size(); to++) {
        best =
            Math.max(
                best, c.numbers().get(to) - price * norm.distance(q.values(from), q.values(to)));
      }
      total += q.probability(from) * best;
    }
    return total;
  }

  @Test
  void movesMassAlongALineOfThousandsOfOutcomes() {
    int size = 3000;
    double[] q = new double[size];
    Arrays.fill(q, size - 40, size - 20, 0.05);
    double[] line = IntStream.range(0, size).asDoubleStream().toArray();
    double[][] points =
        Arrays.stream(line).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
    Case c =
        new Case(
            new Distribution(List.of("u"), q, points), Arrays.stream(line).boxed().toList(), 0);
    assertThat(c.expectation(c.maximize(set, Map.of(), 7)))
        .isCloseTo(c.expectation(q) + 7, within(1e-8));
  }
}
