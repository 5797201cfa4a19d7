package io.dasddp.core.internal.engine;

import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.internal.stage.Move;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Follows the policy along paths drawn from the reference distribution. */
@Singleton
final class Sampler {
  private static final int BATCH = 20;
  private static final int MOST_PATHS = 1000;

  private final Problem problem;
  private final Forward forward;
  private final long seed;
  private SplittableRandom random;

  @Inject
  Sampler(Problem problem, Forward forward, TrainingOptions options) {
    this.problem = problem;
    this.forward = forward;
    this.seed = options.seed();
    this.random = new SplittableRandom(seed);
  }

  /** Moves on to other paths than those that a resumed run has already followed. */
  void skip(int iterations) {
    random = new SplittableRandom(seed + ((long) iterations << 32));
  }

  /**
   * Returns the distinct states that some paths bring into each stage. The last stage is not
   * solved.
   */
  List<List<Point>> trials(int paths) {
    List<List<Point>> trials = new ArrayList<>();
    List<Point> states = Collections.nCopies(paths, problem.initial());
    for (int t = 0; t < problem.size(); t++) {
      trials.add(states.stream().distinct().toList());
      if (t + 1 < problem.size()) {
        states = forward.sample(t, states, random).stream().map(Move::next).toList();
      }
    }
    return trials;
  }

  /** Estimates the policy's mean, from as many paths as the time allows. */
  Optional<Estimate> estimate() {
    List<Double> totals = new ArrayList<>();
    try {
      while (totals.size() < MOST_PATHS) {
        Arrays.stream(batch()).forEach(totals::add);
      }
    } catch (Stop.Stopped e) {
      if (totals.isEmpty()) {
        return Optional.empty();
      }
    }
    double mean = totals.stream().mapToDouble(total -> total).average().orElseThrow();
    double variance =
        totals.stream().mapToDouble(total -> (total - mean) * (total - mean)).sum()
            / (totals.size() - 1);
    return Optional.of(
        new Estimate(
            problem.sign() * mean, 1.96 * Math.sqrt(variance / totals.size()), totals.size()));
  }

  private double[] batch() {
    double[] totals = new double[BATCH];
    List<Point> states = Collections.nCopies(BATCH, problem.initial());
    for (int t = 0; t < problem.size(); t++) {
      List<Move> moves = forward.sample(t, states, random);
      Arrays.setAll(totals, path -> totals[path] + moves.get(path).cost());
      states = moves.stream().map(Move::next).toList();
    }
    return totals;
  }
}
