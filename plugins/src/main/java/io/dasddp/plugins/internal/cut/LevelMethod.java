package io.dasddp.plugins.internal.cut;

import io.dasddp.api.SolverException;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Maximises the Lagrangian dual at one state, after Lemaréchal, Nemirovskii and Nesterov. Each step
 * moves to the nearest prices, in the l1 norm, at which the cutting-plane model reaches a level
 * between the best bound and the model's maximum.
 */
final class LevelMethod {
  private static final double LEVEL = 0.7;
  private static final double TOLERANCE = 1e-8;

  private LevelMethod() {}

  /**
   * Returns the best cut found. Its intercept is a MILP's dual bound; incumbents only shape the
   * model.
   *
   * @param value the subproblem's value at the state, which the dual cannot exceed
   */
  static Cut improve(
      Subproblem subproblem, double[] state, double value, Cut start, int iterations) {
    double tolerance = TOLERANCE * Math.max(1, Math.abs(value));
    Cut best = start;
    if (value - best.at(state) <= tolerance) {
      return best;
    }
    double[] prices = start.slopes();
    List<Row> planes = new ArrayList<>();
    for (int step = 0; step < iterations; step++) {
      Solution priced = subproblem.price(prices);
      if (!priced.hasValues()) {
        break;
      }
      Cut found = new Cut(priced.bound(), prices);
      if (found.at(state) > best.at(state)) {
        best = found;
      }
      planes.add(plane(priced, prices, state));
      Solution top = solve(subproblem, maximum(planes, state.length, value));
      double reached = best.at(state);
      if (!top.hasValues() || -top.objective() - reached <= tolerance) {
        break;
      }
      double level = reached + LEVEL * (-top.objective() - reached);
      Solution nearest = solve(subproblem, projection(planes, best.slopes(), level));
      if (!nearest.hasValues()) {
        break;
      }
      prices = Arrays.copyOf(nearest.values(), state.length);
    }
    return best;
  }

  /** Over the prices p and a height h: {@code h <= value(z) + p · (state - z)}. */
  private static Row plane(Solution priced, double[] prices, double[] state) {
    double[] z = priced.values();
    Row.Builder row = Row.builder();
    for (int j = 0; j < state.length; j++) {
      row.add(j, z[j] - state[j]);
    }
    return row.add(state.length, 1).atMost(new Cut(priced.objective(), prices).at(z));
  }

  private static LinearProgram maximum(List<Row> planes, int size, double value) {
    List<Column> columns = freePrices(size);
    columns.add(Column.continuous(Double.NEGATIVE_INFINITY, value, -1));
    return new LinearProgram(columns, planes);
  }

  private static LinearProgram projection(List<Row> planes, double[] centre, double level) {
    List<Column> columns = freePrices(centre.length);
    columns.add(Column.continuous(level, level, 0));
    List<Row> rows = new ArrayList<>(planes);
    for (int j = 0; j < centre.length; j++) {
      rows.add(Row.builder().add(j, -1).add(columns.size(), 1).atLeast(-centre[j]));
      rows.add(Row.builder().add(j, 1).add(columns.size(), 1).atLeast(centre[j]));
      columns.add(Column.continuous(0, Double.POSITIVE_INFINITY, 1));
    }
    return new LinearProgram(columns, rows);
  }

  private static List<Column> freePrices(int size) {
    return new ArrayList<>(
        Collections.nCopies(
            size, Column.continuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0)));
  }

  private static Solution solve(Subproblem subproblem, LinearProgram program) {
    try (MilpModel model = subproblem.load(program)) {
      return model.relax(Limits.NONE);
    } catch (SolverException e) {
      // These LPs only propose prices, so the best cut so far stands.
      return Solution.infeasible();
    }
  }
}
