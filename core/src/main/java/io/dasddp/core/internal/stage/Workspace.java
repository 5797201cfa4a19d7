package io.dasddp.core.internal.stage;

import io.dasddp.api.SolverException;
import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.EngineSettings;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.problem.Programs;
import io.dasddp.core.internal.problem.StageOutlook;
import io.dasddp.core.internal.problem.StageProgram;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.spi.Site;
import io.dasddp.core.spi.StopSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private final Stop stop;
  private final List<StageOutlook> outlooks = new ArrayList<>();
  private final List<StageContext> contexts = new ArrayList<>();
  private final List<CutGenerator> generators;
  private final int lanesPerStage;
  private final Map<Integer, Lane> lanes = new ConcurrentHashMap<>();
  private final Map<Long, StageSolver> solvers = new ConcurrentHashMap<>();
  private boolean ownsStop;

  public Workspace(Problem problem, TrainingOptions options, Selection selection, Stop stop) {
    this.problem = problem;
    this.selection = selection;
    this.stop = stop;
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
    for (int t = 0; t < problem.size(); t++) {
      StageProgram stage = problem.stage(t);
      CostToGo future =
          t + 1 == problem.size()
              ? CostToGo.none(stage.outgoing().size())
              : new CostToGo(
                  selection
                      .scheme()
                      .plugin()
                      .start(
                          outlooks.get(t + 1).forApproximation(), selection.scheme().settings()));
      LinearProgram formulation = future.approximation().formulation();
      long bytesPerMove = 1000 + 8L * (stage.stateCount() + stage.outgoing().size());
      int memory =
          selection.textbook() ? 0 : (int) Math.max(16, MEMORY_BYTES / bytesPerMove / outcomes);
      contexts.add(
          new StageContext(
              problem, t, future, new Layout(stage, formulation), selection, stop, memory));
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
    StageSolver solver = solvers.get(key);
    if (solver == null) {
      // Only this lane's task can be here, so the model loads outside any lock.
      double[] random = problem.stage(stage).distribution().values(outcome);
      Lane lane = lanes.get(lane(stage, outcome));
      if (lane == null) {
        lane = new Lane(contexts.get(stage), random);
        lanes.put(lane(stage, outcome), lane);
      }
      solver = new StageSolver(contexts.get(stage), lane, outcome, random);
      solvers.put(key, solver);
    }
    return solver;
  }

  /** Returns a stage under a random vector with its feasibility cuts, but no cost-to-go. */
  public LinearProgram constrained(int stage, double[] random) {
    return contexts.get(stage).constrained(random);
  }

  /** Returns the error for a random vector under which a stage is infeasible at a state. */
  public UnsolvableModelException deadEnd(int stage, int outcome, Point state, double[] random) {
    return problem
        .failure(stage, outcome, state, contexts.get(stage).constrained(random))
        .deadEnd(selection.engine());
  }

  /** Returns the value of every column of a stage's cheapest way from one state to another. */
  public double[] complete(int stage, Point state, double[] random, Point next) {
    LinearProgram program = Programs.fixed(problem.stage(stage).realize(random), state.values());
    List<Column> columns = new ArrayList<>(program.columns());
    for (int k = 0; k < next.values().length; k++) {
      int j = problem.stage(stage).outgoing().get(k);
      columns.set(j, Column.continuous(next.values()[k], next.values()[k], columns.get(j).cost()));
    }
    try (MilpModel model = selection.load(new LinearProgram(columns, program.rows()))) {
      Solution solution = model.solve(Limits.NONE);
      if (!solution.hasValues()) {
        throw new SolverException(
            "stage "
                + (stage + 1)
                + ": the solver calls the policy's own decision "
                + solution.status());
      }
      return solution.values();
    }
  }

  /** Returns solver models for one thread's own use, which it closes. */
  public Scratch scratch() {
    return new Scratch(contexts);
  }

  /** Solves an auxiliary LP on a model of its own. */
  public Solution relax(LinearProgram program) {
    try (MilpModel model = selection.load(program)) {
      return stop.relax(model);
    }
  }

  @Override
  public void close() {
    lanes.values().forEach(Lane::close);
    if (ownsStop) {
      stop.close();
    }
  }
}
