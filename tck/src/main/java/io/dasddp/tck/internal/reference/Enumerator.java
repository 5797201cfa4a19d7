package io.dasddp.tck.internal.reference;

import io.dasddp.api.Attitude;
import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import io.dasddp.tck.internal.rule.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds exact optima by backward recursion over every binary state and every decision. */
public final class Enumerator {
  private Enumerator() {}

  /**
   * Returns an instance's optimum under Wasserstein balls of the l1 norm, with a radius affine in
   * the state.
   */
  public static double optimum(ReferenceInstance instance, Attitude attitude, Cut radius) {
    List<double[]> binary = grid(instance.states(), 0, 1);
    List<double[]> none = grid(0);
    List<double[]> targets = none;
    double[] costToGo = {0};
    for (int t = instance.stages().size() - 1; t >= 0; t--) {
      CoveringStage stage = instance.stages().get(t);
      List<double[]> sources = t == 0 ? none : binary;
      double[] earlier = new double[sources.size()];
      for (int s = 0; s < earlier.length; s++) {
        double[] values = new double[stage.demands().size()];
        Arrays.fill(values, Double.POSITIVE_INFINITY);
        for (int i = 0; i < values.length; i++) {
          for (int k = 0; k < targets.size(); k++) {
            values[i] =
                Math.min(values[i], stage.cost(i, sources.get(s), targets.get(k)) + costToGo[k]);
          }
        }
        earlier[s] =
            t == 0
                ? values[0]
                : expectation(attitude, stage.demands(), values, radius.at(sources.get(s)));
      }
      costToGo = earlier;
      targets = sources;
    }
    return costToGo[0];
  }

  /** Returns the expectation that an attitude picks from a Wasserstein ball of the l1 norm. */
  public static double expectation(
      Attitude attitude, Distribution reference, double[] values, double radius) {
    Oracle ball = new TransportBall(reference, Norm.L1);
    double[] weights =
        switch (attitude) {
          case NEUTRAL -> reference.probabilities();
          case ROBUST -> ball.maximize(values, radius);
          case RECEPTIVE -> ball.maximize(Arrays.stream(values).map(v -> -v).toArray(), radius);
        };
    return dot(weights, values);
  }

  /** Returns every point whose coordinates each take one of some levels. */
  public static List<double[]> grid(int dimension, double... levels) {
    if (dimension == 0) {
      return List.of(new double[0]);
    }
    List<double[]> points = new ArrayList<>();
    for (double[] start : grid(dimension - 1, levels)) {
      for (double level : levels) {
        double[] point = Arrays.copyOf(start, dimension);
        point[dimension - 1] = level;
        points.add(point);
      }
    }
    return points;
  }

  /** Returns every state of a binary domain, or the ends and some inner points of another. */
  public static List<double[]> states(int dimension, Domain domain) {
    return domain.isBinary()
        ? grid(dimension, 0, 1)
        : grid(
            dimension,
            domain.lower(),
            (3 * domain.lower() + 5 * domain.upper()) / 8,
            domain.upper());
  }

  public static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
  }

  /** Draws a radius, which if it has slopes may come down to zero at some binary state. */
  public static Cut drawRadius(Trial trial, Attitude attitude, int states, boolean sloped) {
    if (attitude == Attitude.NEUTRAL) {
      return new Cut(0, new double[states]);
    }
    double[] slopes =
        sloped
            ? Arrays.stream(trial.numbers(states, -3, 3)).map(s -> s / 2).toArray()
            : new double[states];
    double least = sloped ? trial.oneOf(0, 0.25, 1) : trial.oneOf(0.25, 1, 2.5);
    return trial.note(
        "radius", new Cut(least - Arrays.stream(slopes).map(s -> Math.min(0, s)).sum(), slopes));
  }
}
