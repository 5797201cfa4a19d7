package io.dasddp.core.internal.train;

import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.graph.Problem;
import io.dasddp.core.internal.graph.Successors;
import io.dasddp.core.internal.node.StageSolution;
import io.dasddp.core.internal.node.SubproblemTask;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Follows the policy along sampled paths. It throws {@link FeasibilityCuts.Blocked} on meeting an
 * infeasible subproblem.
 */
@Singleton
final class PathSampler {
  /** Where one path has got to, and what it has cost. */
  private record Walker(long path, int stages, Point state, double cost) {}

  private final Problem problem;
  private final Dispatcher dispatcher;
  private final FeasibilityCuts feasibilityCuts;
  private final Steering steering;
  private final long seed;
  private SplittableRandom random;
  private long followed;

  @Inject
  PathSampler(
      Problem problem,
      Dispatcher dispatcher,
      FeasibilityCuts feasibilityCuts,
      Steering steering,
      TrainingOptions options) {
    this.problem = problem;
    this.dispatcher = dispatcher;
    this.feasibilityCuts = feasibilityCuts;
    this.steering = steering;
    this.seed = options.seed();
    this.random = new SplittableRandom(seed);
  }

  /** Moves on to other paths than those that a resumed run has already followed. */
  void skip(int iterations) {
    random = new SplittableRandom(seed + ((long) iterations << 32));
    followed = iterations;
  }

  /** Returns the warnings of the chosen sampler. */
  List<String> notes() {
    return steering.notes();
  }

  /**
   * Returns the distinct states that some paths bring to each of the successors. The last stage is
   * not solved.
   */
  List<List<Point>> states(int paths) {
    List<List<Walker>> arrivals = start(paths);
    for (Successors next : problem.forward()) {
      if (!problem.isLast(next)) {
        step(
            next,
            walker ->
                steering.draw(
                    next, walker.path, walker.stages + 1, walker.state, random.nextDouble()),
            arrivals);
      }
    }
    followed += paths;
    return arrivals.stream()
        .map(walkers -> walkers.stream().map(Walker::state).distinct().toList())
        .toList();
  }

  /** Returns the objective of some whole paths under the reference distribution. */
  double[] totals(int paths) {
    List<List<Walker>> arrivals = start(paths);
    problem
        .forward()
        .forEach(
            next ->
                step(next, walker -> next.reference().outcomeAt(random.nextDouble()), arrivals));
    return arrivals.get(arrivals.size() - 1).stream()
        .mapToDouble(walker -> problem.money().from(0, walker.cost))
        .toArray();
  }

  private List<List<Walker>> start(int paths) {
    List<List<Walker>> arrivals = new ArrayList<>();
    problem.successors().forEach(next -> arrivals.add(new ArrayList<>()));
    arrivals
        .get(problem.root().index())
        .addAll(
            IntStream.range(0, paths)
                .mapToObj(k -> new Walker(followed + k, 0, problem.initial(), 0))
                .toList());
    return arrivals;
  }

  /** Sends each path that has reached some successors down one drawn branch. */
  private void step(Successors next, ToIntFunction<Walker> draw, List<List<Walker>> arrivals) {
    List<Walker> walkers = arrivals.get(next.index());
    int[] branches = new int[walkers.size()];
    Map<Integer, List<Point>> byBranch = new TreeMap<>();
    for (int w = 0; w < branches.length; w++) {
      branches[w] = draw.applyAsInt(walkers.get(w));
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
      Walker walker = walkers.get(w);
      arrivals
          .get(problem.after(next, branches[w]).index())
          .add(
              new Walker(
                  walker.path, walker.stages + 1, solution.next(), walker.cost + solution.cost()));
    }
  }
}
