package io.dasddp.core.internal.stage;

import io.dasddp.api.SolverException;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.model.Domain;
import io.dasddp.core.internal.lp.Answer;
import io.dasddp.core.internal.lp.BranchAndBound;
import io.dasddp.core.internal.lp.OpenNodes;
import io.dasddp.core.internal.lp.Unsettled;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One stage under one random vector. It remembers each move for as long as the cost-to-go at its
 * outgoing state stands.
 */
public final class StageSolver implements Subproblem {
  private static final int MOST_LEAVES = 500;

  private record Memory(Move move, double costToGo, int feasibilityCuts, OpenNodes frontier) {}

  private final StageContext context;
  private final Lane lane;
  private final int outcome;
  private final double[] random;
  private final Map<Point, Memory> memory = new HashMap<>();
  private final Map<Point, Optional<Cut>> tangents = new HashMap<>();
  private int tangentsVersion;
  private final boolean hullsOnly;
  private final boolean binary;
  private int level;

  StageSolver(StageContext context, Lane lane, int outcome, double[] random) {
    this.context = context;
    this.lane = lane;
    this.outcome = outcome;
    this.random = random;
    this.binary = outcome >= 0 && context.program().hasBinaryStates();
    this.hullsOnly = context.selection().hullsOnly();
  }

  /**
   * Returns the stage under another random vector of its continuous support, on the same warm
   * model.
   */
  StageSolver under(double[] other) {
    return new StageSolver(context, lane, outcome, other);
  }

  int outcome() {
    return outcome;
  }

  /** Solves the stage or its LP relaxation, and reports where in the continuous support it went. */
  Probe probe(Point state, boolean integer) {
    Answer solution =
        integer ? solve(state.values(), BranchAndBound::solve) : relax(state.values());
    if (!solution.solved()) {
      return new Probe(Move.INFEASIBLE, state, 0);
    }
    double[] chosen =
        Objects.requireNonNull(context.program().support()).columns().stream()
            .mapToDouble(j -> solution.values()[j])
            .toArray();
    int size = chosen.length - 1;
    double paid = random.length > size ? random[size] * chosen[size] : 0;
    return new Probe(
        new Move(
            context.layout().state(solution.values()),
            lane.model.stageCost(solution.values()) - paid,
            solution.bound() + lane.model.constant() - paid),
        new Point(Arrays.copyOf(chosen, size)),
        chosen[size]);
  }

  /** Returns the best decision at a state under the current approximation. */
  public Move move(Point state) {
    CostToGo future = context.future();
    Memory old = memory.get(state);
    double known = Double.POSITIVE_INFINITY;
    if (old != null && old.feasibilityCuts == future.feasibility().size()) {
      // The approximation only rises, so a move stays best until it rises at the move's own state.
      double now = future.value(old.move.next());
      if (now <= old.costToGo + 1e-11 * Math.max(1, Math.abs(now))) {
        return old.move;
      }
      known = old.move.cost() + now - context.program().constant(random);
    }
    OpenNodes frontier =
        old == null || old.frontier.size() > MOST_LEAVES ? new OpenNodes() : old.frontier;
    double incumbent = known;
    boolean last = context.stage() + 1 == context.problem().size();
    Answer solution =
        solve(state.values(), search -> last ? search.solve() : search.resume(frontier, incumbent));
    if (!solution.solved()) {
      return excused(state)
          .map(near -> moveOf(solve(near.values(), BranchAndBound::solve)))
          .orElse(Move.INFEASIBLE);
    }
    Move move =
        old != null && solution.values().length == 0
            ? new Move(old.move.next(), old.move.cost(), solution.bound() + lane.model.constant())
            : moveOf(solution);
    if (memory.size() >= context.memory()) {
      memory.clear();
    }
    if (context.memory() > 0) {
      memory.put(
          state,
          new Memory(move, future.value(move.next()), future.feasibility().size(), frontier));
    }
    return move;
  }

  /** Returns a family's cut at a state, or nothing if the stage is infeasible there. */
  public Optional<Cut> cut(CutGenerator generator, Point state, int level) {
    this.level = level;
    return generator
        .cut(this, state.values().clone())
        .map(cut -> SafeCuts.lowered(cut, state.values(), stateDomains()));
  }

  /** Does some work at a state, and adds the place to any failure of a solver in it. */
  public <R> R at(Point state, Supplier<R> work) {
    try {
      return work.get();
    } catch (SolverException e) {
      throw context.failure(outcome, state, random).solverFailed(context.selection().engine(), e);
    } catch (Unsettled e) {
      throw new Unsettled(context.failure(outcome, state, random).place() + ": " + e.getMessage());
    }
  }

  @Override
  public List<Domain> stateDomains() {
    return context.program().stateDomains();
  }

  @Override
  public double lowerBound() {
    double floor = context.step().floors().get(outcome);
    // Families for binary states build cuts from this number, and over those there is always a real
    // one.
    return floor == Problem.NO_FLOOR && context.program().hasBinaryStates()
        ? price(new double[stateDomains().size()]).bound()
        : floor;
  }

  @Override
  public double[] interiorState() {
    return context.step().interior().values().clone();
  }

  @Override
  public int level() {
    return level;
  }

  @Override
  public Optional<Cut> tangent(double[] point) {
    // A tight family starts from the tangent that a cheaper one has just used.
    if (tangentsVersion != context.future().version() || tangents.size() >= context.memory()) {
      tangentsVersion = context.future().version();
      tangents.clear();
    }
    return tangents.computeIfAbsent(
        new Point(point.clone()),
        key ->
            hullsOnly
                ? hullTangent(point, Integer.MAX_VALUE)
                : tangentOf(relax(point), point)
                    .or(
                        () ->
                            excused(key)
                                .flatMap(near -> tangentOf(relax(near.values()), near.values()))));
  }

  @Override
  public Optional<Cut> hullTangent(double[] point, int count) {
    return tangentOf(checked(lane.hull(random, count).solve(point).hull(), point), point);
  }

  @Override
  public double value(double[] state) {
    return move(new Point(state.clone())).bound();
  }

  @Override
  public Solution price(double[] prices) {
    List<Domain> domains = stateDomains();
    lane.model.enter(
        random,
        domains.stream().mapToDouble(Domain::lower).toArray(),
        domains.stream().mapToDouble(Domain::upper).toArray());
    Answer found = lane.model.priced(prices, () -> lane.overStates().solve());
    double constant = lane.model.constant();
    return found.solved()
        ? Solution.ofIncumbent(
            Solution.Status.OPTIMAL,
            found.objective() + constant,
            found.bound() + constant,
            Arrays.copyOf(found.values(), prices.length))
        : found.solution();
  }

  @Override
  public MilpModel load(LinearProgram program) {
    return context.solvers().model(program);
  }

  Lane lane() {
    return lane;
  }

  private Move moveOf(Answer solution) {
    return solution.solved()
        ? new Move(
            context.layout().state(solution.values()),
            lane.model.stageCost(solution.values()),
            solution.bound() + lane.model.constant())
        : Move.INFEASIBLE;
  }

  private Answer solve(double[] state, Function<BranchAndBound, Answer> search) {
    lane.model.enter(random, state, state);
    if (!hullsOnly) {
      return checked(search.apply(lane.atState()), state);
    }
    Hull.Optimum optimum = lane.hull(random, Integer.MAX_VALUE).solve(state);
    return checked(optimum.hull(), state).solved()
        ? lane.atState().repair(optimum.heaviest(), optimum.hull().bound())
        : optimum.hull();
  }

  /**
   * Returns the nearest feasible state to an infeasible one that has slipped past its feasibility
   * cut. The previous stage met that cut as well as arithmetic allows, so making it again is no
   * use.
   */
  private Optional<Point> excused(Point state) {
    if (binary
        || context.admission().stream().allMatch(cut -> cut.violation(state.values()) <= 0)) {
      return Optional.empty();
    }
    return new FeasibleStates(context, random).repair(state);
  }

  private Answer relax(double[] point) {
    lane.model.enter(random, point, point);
    return checked(lane.model.relax(Double.POSITIVE_INFINITY), point);
  }

  private Optional<Cut> tangentOf(Answer answer, double[] point) {
    if (!answer.solved()) {
      return Optional.empty();
    }
    double value = answer.bound() + context.program().constant(random);
    double[] slopes = Arrays.copyOf(answer.reducedCosts(), point.length);
    return Optional.of(
        binary
            ? SafeCuts.flattened(point, value, slopes, context.step().floors().get(outcome))
            : Cut.through(point, value, slopes));
  }

  private Answer checked(Answer answer, double[] state) {
    if (answer.unbounded()) {
      throw context
          .failure(outcome, new Point(state.clone()), random)
          .unbounded(context.selection().engine());
    }
    return answer;
  }
}
