package io.dasddp.core.internal.lp;

import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.core.internal.run.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The chosen backend on the scaled program. It sends the changes in batches, before each solve. */
final class BackendSolver implements WarmSolver {
  /** The usual work of a warm solve for each column and row. */
  private static final long WORK = 700;

  private final LpData lp;
  private final Stop stop;
  private final MilpModel model;
  private final BitSet bounds = new BitSet();
  private final BitSet costs = new BitSet();
  private final BitSet rowBounds = new BitSet();
  private final List<Row> added = new ArrayList<>();
  private long solves;

  BackendSolver(LpData lp, Solvers solvers) {
    this.lp = lp;
    this.stop = solvers.stop();
    this.model = solvers.backend().apply(lp.scaled(lp.scaling.money()));
  }

  @Override
  public void rowAdded(LpRow row) {
    added.add(lp.scaled(row));
  }

  @Override
  public void rowsRemoved(int[] rows) {
    sendRows();
    model.removeRows(rows);
  }

  @Override
  public void boundsChanged(int column) {
    bounds.set(column);
  }

  @Override
  public void costChanged(int column) {
    costs.set(column);
  }

  @Override
  public void rowBoundsChanged(int row) {
    rowBounds.set(row);
  }

  @Override
  public void rowReplaced(int row, LpRow old) {
    sendRows();
    LpRow fresh = lp.rows.get(row);
    for (int column : old.columns) {
      if (Arrays.binarySearch(fresh.columns, column) < 0) {
        model.setCoefficient(row, column, 0);
      }
    }
    double[] before = old.scaled;
    double[] after = fresh.scaled;
    for (int k = 0; k < after.length; k++) {
      int place = Arrays.binarySearch(old.columns, fresh.columns[k]);
      if (place < 0 || before[place] != after[k]) {
        model.setCoefficient(row, fresh.columns[k], after[k]);
      }
    }
    rowBounds.set(row);
  }

  @Override
  public Claim solve(double cutoff) {
    sendRows();
    sendColumns();
    solves++;
    Solution solution = stop.relax(model);
    if (solution.hasDuals()) {
      return new Claim(
          Claim.Kind.OPTIMAL, lp.values(solution.values()), lp.duals(solution.rowDuals()));
    }
    return solution.status() == Solution.Status.UNBOUNDED
        ? Claim.bare(Claim.Kind.UNBOUNDED)
        : new Claim(
            Claim.Kind.INFEASIBLE,
            Answer.NONE,
            solution.farkasRay().map(lp::duals).orElse(Answer.NONE));
  }

  @Override
  public long work() {
    return solves * WORK * (100 + lp.size() + lp.rows.size());
  }

  @Override
  public void close() {
    model.close();
  }

  private void sendRows() {
    if (!added.isEmpty()) {
      model.addRows(added);
      added.clear();
    }
    if (!rowBounds.isEmpty()) {
      int[] rows = take(rowBounds);
      model.setRowBounds(
          rows,
          each(rows, i -> lp.rows.get(i).factor * lp.rows.get(i).lower),
          each(rows, i -> lp.rows.get(i).factor * lp.rows.get(i).upper));
    }
  }

  private void sendColumns() {
    double[] units = lp.scaling.units();
    if (!bounds.isEmpty()) {
      int[] columns = take(bounds);
      model.setBounds(
          columns,
          each(columns, j -> lp.lower[j] / units[j]),
          each(columns, j -> lp.upper[j] / units[j]));
    }
    if (!costs.isEmpty()) {
      int[] columns = take(costs);
      model.setCosts(columns, each(columns, j -> lp.costs[j] * units[j] / lp.scaling.money()));
    }
  }

  private static int[] take(BitSet changed) {
    int[] positions = changed.stream().toArray();
    changed.clear();
    return positions;
  }

  private static double[] each(int[] positions, IntToDoubleFunction value) {
    double[] values = new double[positions.length];
    Arrays.setAll(values, k -> value.applyAsDouble(positions[k]));
    return values;
  }
}
