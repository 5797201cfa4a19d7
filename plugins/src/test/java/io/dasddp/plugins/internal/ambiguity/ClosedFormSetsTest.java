package io.dasddp.plugins.internal.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.ambiguity.AmbiguitySet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each result must meet its set's definition, and reach the minimum of the set's dual. */
class ClosedFormSetsTest {
  @Property(tries = 300, seed = "1")
  void totalVariation(@ForAll long seed) {
    Case c = Case.of(seed, 20);
    double radius = 1.3 * c.size();
    double[] p = c.maximize(new TotalVariation(), Map.of(), radius);
    assertThat(sum(c, p, (pi, qi) -> Math.abs(pi - qi) / 2)).isLessThanOrEqualTo(radius + 1e-15);
    double most = Collections.max(c.numbers());
    assertOptimal(
        c,
        p,
        c.numbers().stream()
            .mapToDouble(t -> radius * (most - t) + mean(c, v -> Math.max(v, t)))
            .min()
            .orElseThrow());
  }

  @Property(tries = 300, seed = "2")
  void cvar(@ForAll long seed) {
    Case c = Case.of(seed, 20);
    double[] p = c.maximize(new Cvar(), Map.of(), c.size());
    assertThat(sum(c, p, (pi, qi) -> Math.max(0, pi - qi / (1 - c.size())))).isZero();
    assertOptimal(
        c,
        p,
        c.numbers().stream()
            .mapToDouble(t -> t + mean(c, v -> Math.max(0, v - t)) / (1 - c.size()))
            .min()
            .orElseThrow());
  }

  @Property(tries = 300, seed = "3")
  void chiSquared(@ForAll long seed) {
    Case c = Case.of(seed, 20);
    double radius = 1e-8 + 20 * c.size();
    double[] p = c.maximize(new ChiSquared(), Map.of(), radius);
    assertThat(sum(c, p, (pi, qi) -> pi == qi ? 0 : (pi - qi) * (pi - qi) / qi))
        .isLessThanOrEqualTo(radius + 1e-18);
    double scale = 1e9 * c.tolerance();
    assertOptimal(
        c,
        p,
        Case.minimum(
            t -> t + Math.sqrt((1 + radius) * mean(c, v -> Math.pow(Math.max(0, v - t), 2))),
            -2e4 * scale,
            scale));
  }

  @Property(tries = 300, seed = "4")
  void kullbackLeibler(@ForAll long seed) {
    Case c = Case.of(seed, 20);
    double radius = 1e-8 + 4 * c.size();
    double[] p = c.maximize(new KullbackLeibler(), Map.of(), radius);
    assertThat(sum(c, p, (pi, qi) -> pi == 0 ? 0 : pi * Math.log(pi / qi)))
        .isLessThanOrEqualTo(radius + 1e-15);
    double most =
        IntStream.range(0, p.length)
            .filter(i -> c.reference().probability(i) > 0)
            .mapToDouble(c.numbers()::get)
            .max()
            .orElseThrow();
    assertOptimal(
        c,
        p,
        Case.minimum(
            t ->
                most + t * radius + t * Math.log(mean(c, v -> Math.exp(Math.min(0, v - most) / t))),
            1e-300,
            1e-300 + 2e13 * c.tolerance()));
  }

  @Property(tries = 100, seed = "5")
  void aVanishingRadiusGivesTheReference(@ForAll long seed) {
    Case c = Case.of(seed, 20);
    for (AmbiguitySet set :
        List.of(new TotalVariation(), new Cvar(), new ChiSquared(), new KullbackLeibler())) {
      for (double radius : new double[] {0, 1e-300, 1e-26}) {
        assertThat(c.maximize(set, Map.of(), radius))
            .containsExactly(c.reference().probabilities(), within(1e-12));
      }
    }
  }

  private static void assertOptimal(Case c, double[] p, double dual) {
    assertThat(c.expectation(p)).isCloseTo(dual, within(c.tolerance() + 1e-200));
  }

  private static double sum(Case c, double[] p, DoubleBinaryOperator term) {
    return IntStream.range(0, p.length)
        .mapToDouble(i -> term.applyAsDouble(p[i], c.reference().probability(i)))
        .sum();
  }

  private static double mean(Case c, DoubleUnaryOperator function) {
    return IntStream.range(0, c.reference().size())
        .mapToDouble(i -> c.reference().probability(i) * function.applyAsDouble(c.numbers().get(i)))
        .sum();
  }
}
