package io.dasddp.core.internal.stage;

import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.EngineSettings;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.lp.Solvers;
import io.dasddp.core.internal.problem.Failure;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.problem.RandomData;
import io.dasddp.core.internal.problem.StageOutlook;
import io.dasddp.core.internal.problem.StageProgram;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.spi.Site;
import io.dasddp.core.spi.StopSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The approximations and warm models of one problem in one JVM. Different lanes may be used at
 * once; a {@link Lesson} is applied alone.
 */
public final class Workspace implements AutoCloseable {
  private static final long MEMORY_BYTES = 200_000_000;
  private static final long MOST_LIVE_ENTRIES = 1_000_000;

  private final Problem problem;
  private final Selection selection;
  private final Solvers solvers;
  private final List<StageOutlook> outlooks = new ArrayList<>();
  private final List<StageContext> contexts = new ArrayList<>();
  private final List<CutGenerator> generators;
  private final int lanesPerStage;
  private final Map<Integer, Lane> lanes = new ConcurrentHashMap<>();
  private final Map<Long, StageSolver> subproblems = new ConcurrentHashMap<>();
  private boolean ownsStop;

  public Workspace(Problem problem, TrainingOptions options, Selection selection, Stop stop) {
    this.problem = problem;
    this.selection = selection;
    this.solvers = Solvers.of(selection, stop);
    this.generators =
        selection.cuts().stream()
            .map(family -> family.plugin().generator(family.settings()))
            .toList();
    problem
        .steps()
        .forEach(
            step ->
                outlooks.add(new StageOutlook(step, options.attitude(), selection.ambiguity())));
    long outcomes = IntStream.range(0, problem.size()).mapToLong(problem::outcomes).sum();
    long size = 1;
    List<CostToGo> futures = new ArrayList<>();
    for (StageOutlook outlook : outlooks.subList(1, outlooks.size())) {
      futures.add(
          new CostToGo(
              selection
                  .scheme()
                  .plugin()
                  .start(outlook.forApproximation(), selection.scheme().settings())));
    }
    futures.add(CostToGo.none(problem.stage(problem.size() - 1).outgoing().size()));
    for (int t = problem.size() - 1; t >= 0; t--) {
      StageProgram stage = problem.stage(t);
      CostToGo future = futures.get(t);
      List<Row> admission = t == 0 ? List.of() : futures.get(t - 1).feasibility();
      LinearProgram formulation = future.approximation().formulation();
      long bytesPerMove = 1000 + 8L * (stage.stateCount() + stage.outgoing().size());
      int memory =
          selection.textbook() ? 0 : (int) Math.max(16, MEMORY_BYTES / bytesPerMove / outcomes);
      Optional<StageContext> next = contexts.stream().findFirst();
      Layout layout =
          new Layout(
              stage, formulation, next.map(later -> later.layout().scaling().money()).orElse(0.0));
      double dearest = Math.max(layout.dearest(), next.map(StageContext::dearest).orElse(0.0));
      contexts.add(
          0,
          new StageContext(
              problem,
              t,
              future,
              admission,
              layout,
              new RandomData(stage),
              selection,
              solvers,
              memory,
              dearest));
      size +=
          stage.domains().size()
              + stage.constraints().size()
              + formulation.columns().size()
              + formulation.rows().size();
    }
    this.lanesPerStage =
        (int)
            Math.max(
                1,
                Math.min(
                    selection.engine().get(EngineSettings.MAX_MODELS) / problem.size(),
                    Math.max(8, MOST_LIVE_ENTRIES / size)));
  }

  /** Returns how to build an equal workspace in another JVM. */
  public static Site.Replica<Workspace> replica(Problem problem, TrainingOptions options) {
    TrainingOptions portable = Selection.forWorker(options);
    return signal -> following(signal, problem, portable);
  }

  /** Returns a workspace that has a stop of its own, which comes with a signal. */
  public static Workspace following(StopSignal signal, Problem problem, TrainingOptions options) {
    Stop stop = new Stop(Double.POSITIVE_INFINITY, signal::requested);
    Workspace replica = new Workspace(problem, options, Selection.of(options), stop);
    replica.ownsStop = true;
    return replica;
  }

  public Problem problem() {
    return problem;
  }

  public StageOutlook outlook(int stage) {
    return outlooks.get(stage);
  }

  /** Returns the cost from a stage on. The stage is at least 1; one past the last gives zero. */
  public CostToGo costToGo(int stage) {
    return contexts.get(stage - 1).future();
  }

  /** Returns the generator of the family at a position in the selection. */
  public CutGenerator generator(int family) {
    return generators.get(family);
  }

  /** Returns the lane that a stage's outcome is solved in. */
  public int lane(int stage, int outcome) {
    return stage * lanesPerStage + outcome % lanesPerStage;
  }

  public StageSolver solver(int stage, int outcome) {
    long key = (long) outcome * problem.size() + stage;
    StageSolver solver = subproblems.get(key);
    if (solver == null) {
      // Only this lane's task can be here, so the model loads outside any lock.
      double[] random = problem.stage(stage).distribution().values(outcome);
      Lane lane = lanes.get(lane(stage, outcome));
      if (lane == null) {
        lane = new Lane(contexts.get(stage), random);
        lanes.put(lane(stage, outcome), lane);
      }
      solver = new StageSolver(contexts.get(stage), lane, outcome, random);
      subproblems.put(key, solver);
    }
    return solver;
  }

  /** Returns a stage's subproblem at a state, for an error message. */
  public Failure failure(int stage, int outcome, Point state, double[] random) {
    return contexts.get(stage).failure(outcome, state, random);
  }

  public FeasibleStates feasibleStates(int stage, double[] random) {
    return new FeasibleStates(contexts.get(stage), random);
  }

  /** Returns the largest cost that a column of any stage usually runs up. */
  public double dearest() {
    return contexts.get(0).dearest();
  }

  /** Returns the error for a random vector under which a stage is infeasible at a state. */
  public UnsolvableModelException deadEnd(int stage, int outcome, Point state, double[] random) {
    return failure(stage, outcome, state, random).deadEnd(selection.engine(), solvers);
  }

  /** Returns the value of every column of a stage's cheapest way from one state to another. */
  public double[] complete(int stage, Point state, double[] random, Point next) {
    return Completion.of(contexts.get(stage), state, random, next);
  }

  /** Returns solver models for one thread's own use, which it closes. */
  public Scratch scratch() {
    return new Scratch(contexts);
  }

  public Solvers solvers() {
    return solvers;
  }

  StageContext context(int stage) {
    return contexts.get(stage);
  }

  @Override
  public void close() {
    lanes.values().forEach(Lane::close);
    if (ownsStop) {
      solvers.stop().close();
    }
  }
}
