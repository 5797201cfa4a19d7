package io.dasddp.core.internal.train;

import io.dasddp.api.Attitude;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.graph.Problem;
import io.dasddp.core.internal.graph.Successors;
import io.dasddp.core.internal.node.StageSolution;
import io.dasddp.core.internal.node.SubproblemTask;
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
 * Follows the policy along sampled paths. It throws {@link FeasibilityCuts.Blocked} on meeting an
 * infeasible subproblem.
 */
@Singleton
final class PathSampler {
  /**
   * An ambiguity set can give any branch mass, so each gets this share of an even chance at least.
   */
  private static final double LEAST_CHANCE = 0.2;

  /** Where one path has got to, and what it has cost. */
  private record Walker(Point state, double cost) {}

  private final Problem problem;
  private final Dispatcher dispatcher;
  private final FeasibilityCuts feasibilityCuts;
  private final List<Distribution> explored;
  private final long seed;
  private SplittableRandom random;

  @Inject
  PathSampler(
      Problem problem,
      Dispatcher dispatcher,
      FeasibilityCuts feasibilityCuts,
      TrainingOptions options) {
    this.problem = problem;
    this.dispatcher = dispatcher;
    this.feasibilityCuts = feasibilityCuts;
    this.explored =
        problem.forward().stream()
            .map(Successors::reference)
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
   * Returns the distinct states that some paths bring to each of the successors. The last stage is
   * not solved.
   */
  List<List<Point>> states(int paths) {
    List<List<Walker>> arrivals = start(paths);
    for (Successors next : problem.forward()) {
      if (!problem.isLast(next)) {
        step(next, explored.get(next.index()), arrivals);
      }
    }
    return arrivals.stream()
        .map(walkers -> walkers.stream().map(Walker::state).distinct().toList())
        .toList();
  }

  /** Returns the objective of some whole paths under the reference distribution. */
  double[] totals(int paths) {
    List<List<Walker>> arrivals = start(paths);
    problem.forward().forEach(next -> step(next, next.reference(), arrivals));
    return arrivals.get(arrivals.size() - 1).stream()
        .mapToDouble(walker -> problem.money().from(0, walker.cost))
        .toArray();
  }

  private List<List<Walker>> start(int paths) {
    List<List<Walker>> arrivals = new ArrayList<>();
    problem.successors().forEach(next -> arrivals.add(new ArrayList<>()));
    arrivals
        .get(problem.root().index())
        .addAll(Collections.nCopies(paths, new Walker(problem.initial(), 0)));
    return arrivals;
  }

  /** Sends each path that has reached some successors down one drawn branch. */
  private void step(Successors next, Distribution chances, List<List<Walker>> arrivals) {
    List<Walker> walkers = arrivals.get(next.index());
    int[] branches = new int[walkers.size()];
    Map<Integer, List<Point>> byBranch = new TreeMap<>();
    for (int w = 0; w < branches.length; w++) {
      branches[w] = chances.outcomeAt(random.nextDouble());
      byBranch.computeIfAbsent(branches[w], branch -> new ArrayList<>()).add(walkers.get(w).state);
    }
    Iterator<List<StageSolution>> answers =
        dispatcher.ask(next, byBranch, new SubproblemTask.BestSolution()).iterator();
    Map<Integer, Iterator<StageSolution>> pending = new HashMap<>();
    byBranch.keySet().forEach(branch -> pending.put(branch, answers.next().iterator()));
    for (int w = 0; w < branches.length; w++) {
      StageSolution solution = Objects.requireNonNull(pending.get(branches[w])).next();
      if (!solution.feasible()) {
        throw feasibilityCuts.cutOff(next, branches[w], walkers.get(w).state);
      }
      arrivals
          .get(problem.after(next, branches[w]).index())
          .add(new Walker(solution.next(), walkers.get(w).cost + solution.cost()));
    }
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
