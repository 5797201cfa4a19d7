package io.dasddp.plugins.internal.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A seeded reference and values, with zero probabilities, repeated outcomes and tied values. */
record Case(Distribution reference, List<Double> numbers, double size) {
  static Case of(long seed, int mostOutcomes) {
    SplittableRandom random = new SplittableRandom(seed);
    int outcomes = random.nextInt(1, mostOutcomes + 1);
    int coordinates = random.nextInt(1, 5);
    boolean coarse = random.nextBoolean();
    double[] weights = random.ints(outcomes, 0, 5).asDoubleStream().toArray();
    weights[random.nextInt(outcomes)] += 1;
    double total = Arrays.stream(weights).sum();
    double[][] points = new double[outcomes][];
    Arrays.setAll(points, i -> draw(random, coordinates, coarse));
    double scale = Math.pow(10, random.nextInt(-3, 5));
    return new Case(
        new Distribution(
            IntStream.range(0, coordinates).mapToObj(k -> "u" + k).toList(),
            Arrays.stream(weights).map(w -> w / total).toArray(),
            points),
        Arrays.stream(draw(random, outcomes, random.nextInt(3) == 0))
            .mapToObj(v -> v * scale)
            .toList(),
        random.nextInt(8) == 0 ? 0 : Math.pow(random.nextDouble(), 3));
  }

  private static double[] draw(SplittableRandom random, int count, boolean coarse) {
    return random.doubles(count, -2, 2).map(v -> coarse ? Math.floor(v) : v).toArray();
  }

  double[] values() {
    return numbers.stream().mapToDouble(v -> v).toArray();
  }

  double tolerance() {
    return 1e-9 * numbers.stream().mapToDouble(Math::abs).max().orElseThrow();
  }

  double expectation(double[] p) {
    return IntStream.range(0, p.length).mapToDouble(i -> p[i] * numbers.get(i)).sum();
  }

  /** Returns a set's maximiser, checked to be a distribution. */
  double[] maximize(AmbiguitySet set, Map<String, String> settings, double radius) {
    double[] p = set.around(reference, Settings.of(set, settings)).maximize(values(), radius);
    assertThat(Arrays.stream(p).min().orElseThrow()).isNotNegative();
    assertThat(Arrays.stream(p).sum()).isCloseTo(1, within(1e-12));
    return p;
  }

  /** Returns the least value of a unimodal function on an interval, by ternary search. */
  static double minimum(DoubleUnaryOperator function, double from, double to) {
    double low = from;
    double high = to;
    for (int step = 0; step < 120; step++) {
      double third = (high - low) / 3;
      if (function.applyAsDouble(low + third) <= function.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return function.applyAsDouble(low);
  }
}
