package io.dasddp.tck.internal.ambiguity;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.model.Distribution;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A drawn reference distribution, with values and a radius to put to a set's oracle. */
final class OracleQuery {
  private static final double[] RADII = {0, 0.01, 0.1, 0.25, 0.5, 1, 3, 20};

  final Trial trial;
  final Distribution reference;
  final Oracle oracle;
  final double[] values;
  final double radius;
  private final double limit;

  OracleQuery(PluginUnderTest<AmbiguitySet> subject, Trial trial) {
    this.trial = trial;
    reference = trial.note("reference", trial.distribution(trial.size(1, 7), trial.size(1, 3)));
    double unit = trial.seed() < 40 ? 1 : trial.oneOf(1, 1e-4, 1e6);
    double origin = trial.seed() < 40 ? 0 : trial.oneOf(0, 0, 100, -100);
    values =
        trial.note(
            "values",
            Arrays.stream(trial.numbers(reference.size(), -9, 9))
                .map(v -> unit * (v + origin))
                .toArray());
    limit = subject.plugin().radiusLimit();
    radius = trial.note("radius", drawRadius());
    oracle = subject.plugin().around(reference, subject.settings());
  }

  double drawRadius() {
    double drawn = trial.oneOf(RADII);
    return Double.isInfinite(limit) ? drawn : limit * drawn / (1 + drawn);
  }

  double[] answer() {
    return oracle.maximize(values.clone(), radius);
  }

  /** Returns the oracle's largest expectation of the values at some radius. */
  double maximum(double at) {
    return expectation(oracle.maximize(values.clone(), at));
  }

  double expectation(double[] p) {
    return IntStream.range(0, values.length).mapToDouble(i -> p[i] * values[i]).sum();
  }

  /** Returns ten times the error that an oracle is allowed, since two answers are compared. */
  double tolerance() {
    return 1e-8 * Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }
}
