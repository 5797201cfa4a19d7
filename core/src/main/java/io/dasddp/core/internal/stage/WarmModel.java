package io.dasddp.core.internal.stage;

import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.core.internal.problem.Programs;
import io.dasddp.core.internal.problem.StageProgram;
import io.dasddp.core.internal.run.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One stage with its cost-to-go in a solver model that stays alive. Solves bring in the rows that
 * they need. Objectives leave out the stage's constant cost.
 */
final class WarmModel implements AutoCloseable {
  private final StageProgram stage;
  private final CostToGo future;
  private final Layout layout;
  private final Stop stop;
  private final boolean lazy;
  private final MilpModel model;
  private final LoadedRows loaded;
  private final int[] stateColumns;
  private final double[] costs;
  private double[] random;
  private double constant;
  private int pinnedFeasibility;
  private int pinnedRows;
  private long lpSolves;
  private long milpSolves;

  WarmModel(StageContext context, double[] random) {
    this.stage = context.program();
    this.future = context.future();
    this.layout = context.layout();
    this.stop = context.stop();
    this.lazy = !context.selection().textbook();
    this.stateColumns = IntStream.range(0, stage.stateCount()).toArray();
    this.costs = new double[stage.domains().size()];
    this.random = random;
    LinearProgram program = layout.attach(stage.realize(random));
    noteCosts(program);
    this.model = context.selection().load(program);
    this.loaded = new LoadedRows(model, layout, program.rows().size());
  }

  long lpSolves() {
    return lpSolves;
  }

  /** Counts an LP that was solved for this lane, and returns its solution. */
  Solution count(Solution solution) {
    lpSolves++;
    return solution;
  }

  long milpSolves() {
    return milpSolves;
  }

  double constant() {
    return constant;
  }

  /** Starts a request under a random vector, with the incoming state between two corners. */
  void enter(double[] wanted, double[] lower, double[] upper) {
    if (!Arrays.equals(wanted, random)) {
      LinearProgram program = stage.realize(wanted);
      Programs.change(model, stage.realize(random), program);
      random = wanted;
      noteCosts(program);
    }
    List<Row> feasibility = future.feasibility();
    loaded.pin(feasibility.subList(pinnedFeasibility, feasibility.size()));
    pinnedFeasibility = feasibility.size();
    if (lazy) {
      loaded.tick();
    } else {
      List<Row> rows = future.approximation().rows();
      loaded.pin(rows.subList(pinnedRows, rows.size()));
      pinnedRows = rows.size();
    }
    model.setBounds(stateColumns, lower, upper);
  }

  void setBounds(int[] columns, double[] lower, double[] upper) {
    model.setBounds(columns, lower, upper);
  }

  /** Takes prices off the costs of the incoming state while some work runs. */
  <R> R priced(double[] prices, Supplier<R> work) {
    model.setCosts(
        stateColumns, Arrays.stream(stateColumns).mapToDouble(j -> costs[j] - prices[j]).toArray());
    try {
      return work.get();
    } finally {
      model.setCosts(stateColumns, Arrays.copyOf(costs, stateColumns.length));
    }
  }

  /** Solves the LP relaxation. It may stop bringing in rows once the objective reaches a cutoff. */
  Solution relax(double cutoff) {
    while (true) {
      Solution solution = count(stop.relax(model));
      if (!solution.hasDuals()) {
        return solution;
      }
      loaded.observe(solution.rowDuals());
      if (solution.objective() >= cutoff
          || !lazy
          || !loaded.offer(future.approximation().violated(layout.point(solution.values())))) {
        return solution;
      }
    }
  }

  /**
   * Has the backend solve the MILP, again and again while its answer breaks a row that is not
   * loaded.
   */
  Solution solve() {
    while (true) {
      Solution solution = stop.solve(model);
      milpSolves++;
      if (!solution.hasValues() || !lazy) {
        return solution;
      }
      double[] point = layout.point(solution.values());
      double[] state = layout.state(solution.values()).values();
      System.arraycopy(state, 0, point, 0, state.length);
      if (!loaded.offer(future.approximation().violated(point))) {
        return solution;
      }
    }
  }

  /** Returns the stage's own cost in a solution, its constant included. */
  double stageCost(double[] values) {
    double sum = constant;
    for (int j = 0; j < costs.length; j++) {
      sum += costs[j] * values[j];
    }
    return sum;
  }

  @Override
  public void close() {
    model.close();
  }

  private void noteCosts(LinearProgram program) {
    Arrays.setAll(costs, j -> program.columns().get(j).cost());
    constant = stage.constant(random);
  }
}
