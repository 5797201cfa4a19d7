package io.dasddp.core.internal.engine;

import io.dasddp.api.Attitude;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.stage.Move;
import io.dasddp.core.internal.stage.StageTask;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Follows the policy along sampled paths. It throws {@link Recourse.Blocked} on meeting an
 * infeasible stage.
 */
@Singleton
final class Sampler {
  private static final int BATCH = 20;

  /**
   * An ambiguity set can give any outcome mass, so each gets this share of an even chance at least.
   */
  private static final double LEAST_CHANCE = 0.2;

  private final Problem problem;
  private final List<Distribution> explored;
  private final Dispatcher dispatcher;
  private final Recourse recourse;
  private final long seed;
  private SplittableRandom random;

  @Inject
  Sampler(Problem problem, Dispatcher dispatcher, Recourse recourse, TrainingOptions options) {
    this.problem = problem;
    this.dispatcher = dispatcher;
    this.recourse = recourse;
    this.explored =
        problem.steps().stream()
            .map(step -> step.program().distribution())
            .map(
                reference ->
                    options.attitude() == Attitude.NEUTRAL ? reference : widened(reference))
            .toList();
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
        states = step(t, states, explored.get(t)).stream().map(Move::next).toList();
      }
    }
    return trials;
  }

  /**
   * Returns the objective of a few whole paths under the reference distribution, in the model's own
   * sense.
   */
  double[] totals() {
    double[] totals = new double[BATCH];
    List<Point> states = Collections.nCopies(BATCH, problem.initial());
    for (int t = 0; t < problem.size(); t++) {
      List<Move> moves = step(t, states, problem.stage(t).distribution());
      Arrays.setAll(totals, path -> totals[path] + moves.get(path).cost());
      states = moves.stream().map(Move::next).toList();
    }
    return Arrays.stream(totals).map(total -> problem.money().from(0, total)).toArray();
  }

  /** Returns the move of one drawn outcome for each state. */
  private List<Move> step(int stage, List<Point> states, Distribution chances) {
    int[] outcomes = new int[states.size()];
    Map<Integer, List<Point>> byOutcome = new TreeMap<>();
    for (int s = 0; s < outcomes.length; s++) {
      outcomes[s] = chances.outcomeAt(random.nextDouble());
      byOutcome.computeIfAbsent(outcomes[s], outcome -> new ArrayList<>()).add(states.get(s));
    }
    Iterator<List<Move>> answers =
        dispatcher.ask(stage, byOutcome, new StageTask.BestMove()).iterator();
    Map<Integer, Iterator<Move>> pending = new HashMap<>();
    byOutcome.keySet().forEach(outcome -> pending.put(outcome, answers.next().iterator()));
    List<Move> moves = new ArrayList<>();
    for (int s = 0; s < outcomes.length; s++) {
      moves.add(Objects.requireNonNull(pending.get(outcomes[s])).next());
      if (!moves.get(s).feasible()) {
        throw recourse.cutOff(stage, outcomes[s], states.get(s));
      }
    }
    return moves;
  }

  private static Distribution widened(Distribution reference) {
    double[] chances =
        Arrays.stream(reference.probabilities())
            .map(p -> Math.max(p, LEAST_CHANCE / reference.size()))
            .toArray();
    double total = Arrays.stream(chances).sum();
    return new Distribution(
        List.of(),
        Arrays.stream(chances).map(p -> p / total).toArray(),
        new double[chances.length][0]);
  }
}
