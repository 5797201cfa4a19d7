package io.dasddp.core.internal.train;

import io.dasddp.api.Attitude;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.RandomVariable;
import io.dasddp.api.model.State;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.TrainingOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A small random model with its exact values by enumeration. Each stage has binary states, an
 * integer variable and a penalised slack, random costs, right-hand sides and matrix entries, and
 * perhaps a hard row that makes some states infeasible.
 */
final class RandomModel {
  static final int STATES = 3;
  private static final int COLUMNS = 2 * STATES + 1;
  private static final int MOST = 2;
  private static final double PENALTY = 7;

  /** Coefficients over the incoming states, the outgoing states and the integer variable. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Data(
      double[] probabilities,
      double[][] outcomes,
      double[] cost,
      double[] soft,
      double[] hard,
      double limit) {}

  final double sign;
  final int stages;
  private final List<Data> data = new ArrayList<>();
  private final Map<List<Object>, Double> known = new HashMap<>();

  RandomModel(long seed, boolean completeRecourse) {
    SplittableRandom random = new SplittableRandom(seed);
    sign = random.nextBoolean() ? 1 : -1;
    stages = random.nextInt(2, 5);
    for (int t = 0; t < stages; t++) {
      int size = t == 0 && random.nextInt(3) > 0 ? 1 : random.nextInt(2, 5);
      double[] weights = random.ints(size, 1, 6).asDoubleStream().toArray();
      double total = Arrays.stream(weights).sum();
      double[][] outcomes = new double[size][];
      Arrays.setAll(
          outcomes, i -> i > 0 && random.nextInt(5) == 0 ? outcomes[0] : draw(random, 3, -3, 4));
      data.add(
          new Data(
              Arrays.stream(weights).map(w -> w / total).toArray(),
              outcomes,
              draw(random, COLUMNS, -5, 6),
              draw(random, COLUMNS, -4, 5),
              draw(random, COLUMNS, -2, 3),
              completeRecourse ? 100 : random.nextInt(-4, 1)));
    }
  }

  private static double[] draw(SplittableRandom random, int count, int from, int to) {
    return random.ints(count, from, to).asDoubleStream().toArray();
  }

  Model model() {
    return (sign > 0 ? Model.minimize("random") : Model.maximize("random"))
        .stages(
            stages,
            stage -> {
              Data own = data.get(stage.number() - 1);
              List<State> states =
                  IntStream.range(0, STATES)
                      .mapToObj(j -> stage.state("x" + j, Domain.BINARY))
                      .toList();
              List<Variable> v = new ArrayList<>();
              states.forEach(state -> v.add(state.in()));
              states.forEach(state -> v.add(state.out()));
              v.add(stage.variable("y", Domain.integer(0, MOST)));
              Variable slack = stage.variable("slack", Domain.NON_NEGATIVE);
              List<RandomVariable> w =
                  IntStream.range(0, 3)
                      .mapToObj(
                          k ->
                              stage.random(
                                  "w" + k,
                                  Arrays.stream(own.outcomes).mapToDouble(o -> o[k]).toArray()))
                      .toList();
              stage.probabilities(own.probabilities);
              stage.constraint(
                  "soft",
                  dot(own.soft, v)
                      .plus(v.get(0).times(w.get(0)))
                      .plus(v.get(COLUMNS - 1).times(w.get(0)))
                      .minus(slack.times(2))
                      .atMost(w.get(1)));
              stage.constraint(
                  "hard", dot(own.hard, v).plus(w.get(1).times(0.25)).atMost(own.limit));
              stage.objective(
                  dot(own.cost, v)
                      .plus(v.get(STATES).times(w.get(2)))
                      .plus(w.get(1))
                      .plus(slack.times(PENALTY))
                      .times(sign));
            })
        .build();
  }

  private static Expression dot(double[] coefficients, List<Variable> variables) {
    return Expression.sum(COLUMNS, j -> variables.get(j).times(coefficients[j]));
  }

  private static double dot(double[] coefficients, double[] values) {
    return IntStream.range(0, COLUMNS).mapToDouble(j -> coefficients[j] * values[j]).sum();
  }

  static double[] state(int bits) {
    return IntStream.range(0, STATES).mapToDouble(j -> (bits >> j) & 1).toArray();
  }

  /** Returns the optimum in the model's own sense; infinite if it is infeasible. */
  double optimum(TrainingOptions options) {
    return sign * costToGo(0, 0, options);
  }

  /** Returns the least cost from a stage on, given its incoming state and outcome. */
  double value(int t, int incoming, int outcome, TrainingOptions options) {
    Data own = data.get(t);
    double[] w = own.outcomes[outcome];
    double best = Double.POSITIVE_INFINITY;
    for (int outgoing = 0; outgoing < 1 << STATES; outgoing++) {
      for (int y = 0; y <= MOST; y++) {
        double[] v = Arrays.copyOf(state(incoming), COLUMNS);
        System.arraycopy(state(outgoing), 0, v, STATES, STATES);
        v[COLUMNS - 1] = y;
        if (dot(own.hard, v) + 0.25 * w[1] <= own.limit) {
          double slack = Math.max(0, dot(own.soft, v) + (v[0] + y) * w[0] - w[1]) / 2;
          best =
              Math.min(
                  best,
                  dot(own.cost, v)
                      + v[STATES] * w[2]
                      + w[1]
                      + PENALTY * slack
                      + costToGo(t + 1, outgoing, options));
        }
      }
    }
    return best;
  }

  double costToGo(int t, int incoming, TrainingOptions options) {
    if (t == stages) {
      return 0;
    }
    List<Object> key = List.of(t, incoming, options);
    if (!known.containsKey(key)) {
      double[] values =
          IntStream.range(0, data.get(t).outcomes.length)
              .mapToDouble(i -> value(t, incoming, i, options))
              .toArray();
      double radius = options.radius();
      for (int j = 0; j < STATES; j++) {
        radius += state(incoming)[j] * options.radiusSlopes().getOrDefault("x" + j, 0.0);
      }
      known.put(key, expectation(data.get(t), values, options.attitude(), radius));
    }
    return known.get(key);
  }

  private static double expectation(Data own, double[] values, Attitude attitude, double radius) {
    if (Arrays.stream(values).anyMatch(Double::isInfinite)) {
      return Double.POSITIVE_INFINITY;
    }
    return switch (attitude) {
      case NEUTRAL ->
          IntStream.range(0, values.length)
              .mapToDouble(i -> own.probabilities[i] * values[i])
              .sum();
      case ROBUST -> worst(own, values, radius);
      case RECEPTIVE -> -worst(own, Arrays.stream(values).map(v -> -v).toArray(), radius);
    };
  }

  /**
   * The Wasserstein dual is piecewise linear in its one multiplier, so its minimum is at a
   * breakpoint.
   */
  private static double worst(Data own, double[] values, double radius) {
    int size = values.length;
    double[][] distance = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < 3; k++) {
          distance[i][j] += Math.abs(own.outcomes[i][k] - own.outcomes[j][k]);
        }
      }
    }
    List<Double> multipliers = new ArrayList<>(List.of(0.0));
    for (double[] from : distance) {
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          if (from[a] > from[b]) {
            multipliers.add(Math.max(0, (values[a] - values[b]) / (from[a] - from[b])));
          }
        }
      }
    }
    double best = Double.POSITIVE_INFINITY;
    for (double rho : multipliers) {
      double dual = rho * radius;
      for (int i = 0; i < size; i++) {
        double[] from = distance[i];
        dual +=
            own.probabilities[i]
                * IntStream.range(0, size)
                    .mapToDouble(j -> values[j] - rho * from[j])
                    .max()
                    .orElseThrow();
      }
      best = Math.min(best, dual);
    }
    return best;
  }
}
