package io.dasddp.tck.internal.ambiguity;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.model.Distribution;
import io.dasddp.tck.internal.reference.Enumerator;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A reference distribution, with values and a radius to put to a set's oracle. */
final class OracleQuery {
  private static final double[] RADII = {0, 0.01, 0.1, 0.25, 0.5, 1, 3, 20};
  private static final int TAME_TRIALS = 150;

  /** The number of outcomes in each wide trial. */
  private static final List<Integer> SIZES =
      Stream.of(2, 2, 3, 3, 4, 5, 8, 12, 33, 130, 400)
          .flatMap(size -> Collections.nCopies(size > 100 ? 4 : 8, size).stream())
          .toList();

  final PluginUnderTest<AmbiguitySet> subject;
  final Trial trial;
  final Distribution reference;
  final Oracle oracle;
  final double[] values;
  final double radius;
  private final double radiusUnit;

  private OracleQuery(
      PluginUnderTest<AmbiguitySet> subject,
      Trial trial,
      Distribution reference,
      double[] values,
      double radiusUnit) {
    this.subject = subject;
    this.trial = trial;
    this.reference = trial.note("reference", reference);
    this.values = trial.note("values", values);
    this.radiusUnit = radiusUnit;
    radius = trial.note("radius", drawRadius());
    oracle = around(reference);
  }

  /** Runs a check on small queries of whole numbers, and then on wide ones. */
  static void forEach(PluginUnderTest<AmbiguitySet> subject, Consumer<OracleQuery> check) {
    Trial.repeat(TAME_TRIALS, trial -> check.accept(tame(subject, trial)));
    Trial.each(
        SIZES,
        (trial, size) -> {
          double unit = trial.oneOf(1, 1, 1e-6, 1e3, 1e10);
          check.accept(
              on(
                  subject,
                  trial,
                  trial.distribution(size, trial.between(1, 6), unit, trial.oneIn(2))));
        });
  }

  static OracleQuery tame(PluginUnderTest<AmbiguitySet> subject, Trial trial) {
    Distribution reference = trial.distribution(trial.size(1, 7), trial.size(1, 3));
    double unit = trial.seed() < 40 ? 1 : trial.oneOf(1, 1e-4, 1e6);
    double origin = trial.seed() < 40 ? 0 : trial.oneOf(0, 0, 100, -100);
    double[] values =
        Arrays.stream(trial.numbers(reference.size(), -9, 9))
            .map(v -> unit * (v + origin))
            .toArray();
    return new OracleQuery(subject, trial, reference, values, 1);
  }

  /**
   * Draws values of any size, and a radius on the scale of the probabilities or of the outcomes.
   */
  static OracleQuery on(
      PluginUnderTest<AmbiguitySet> subject, Trial trial, Distribution reference) {
    double unit = trial.oneOf(1, 1e-6, 1e4, 1e10);
    double origin = trial.oneOf(0, 0, 2, -2);
    double[] values = trial.reals(reference.size(), unit * (origin - 1), unit * (origin + 1));
    double spread = Norm.L1.distance(reference.values(0), reference.values(reference.size() - 1));
    return new OracleQuery(
        subject,
        trial,
        reference,
        values,
        trial.oneOf(1, 1e-4, spread, spread) * trial.real(0.5, 1));
  }

  Oracle around(Distribution centre) {
    return subject.plugin().around(centre, subject.settings());
  }

  double drawRadius() {
    double limit = subject.plugin().radiusLimit();
    double drawn = radiusUnit * trial.oneOf(RADII);
    return Double.isInfinite(limit) ? drawn : limit * Math.min(0.999, drawn / (1 + drawn));
  }

  double[] answer() {
    return oracle.maximize(values.clone(), radius);
  }

  /** Returns the oracle's largest expectation of the values at some radius. */
  double maximum(double at) {
    return expectation(oracle.maximize(values.clone(), at));
  }

  double expectation(double[] p) {
    return Enumerator.dot(values, p);
  }

  /** Returns ten times the error that an oracle is allowed, since two answers are compared. */
  double tolerance() {
    return tolerance(values);
  }

  static double tolerance(double[] values) {
    return 1e-8 * Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }
}
