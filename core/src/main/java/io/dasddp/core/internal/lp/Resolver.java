package io.dasddp.core.internal.lp;

import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.internal.simplex.Simplex;

/** The in-process simplex method on the scaled program. */
final class Resolver implements WarmSolver {
  /** The work between two looks at the stop signal. */
  private static final long SLICE = 20_000_000;

  private static final int MOST_SLICES = 500;

  /** The simplex method goes this share past a cutoff, so that the recomputed bound reaches it. */
  private static final double MARGIN = 1e-10;

  private final LpData lp;
  private final Stop stop;
  private final Simplex simplex;

  Resolver(LpData lp, Stop stop) {
    this.lp = lp;
    this.stop = stop;
    double[] units = lp.scaling.units();
    double[] lower = new double[units.length];
    double[] upper = new double[units.length];
    double[] costs = new double[units.length];
    for (int j = 0; j < units.length; j++) {
      lower[j] = lp.lower[j] / units[j];
      upper[j] = lp.upper[j] / units[j];
      costs[j] = lp.costs[j] * units[j] / lp.scaling.money();
    }
    simplex = new Simplex(lower, upper, costs);
    lp.rows.forEach(this::rowAdded);
  }

  /** Returns a solver of an equal program that starts from this one's basis. */
  Resolver following(LpData copy) {
    Resolver sibling = new Resolver(copy, stop);
    sibling.simplex.startFrom(simplex);
    return sibling;
  }

  static boolean suits(LpData lp) {
    return Simplex.suits(lp.rows.size(), lp.size(), lp.entries());
  }

  @Override
  public void rowAdded(LpRow row) {
    simplex.addRow(row.columns, row.scaled, row.factor * row.lower, row.factor * row.upper);
  }

  @Override
  public void rowsRemoved(int[] rows) {
    simplex.removeRows(rows);
  }

  @Override
  public void boundsChanged(int column) {
    double unit = lp.scaling.units()[column];
    simplex.setBounds(column, lp.lower[column] / unit, lp.upper[column] / unit);
  }

  @Override
  public void costChanged(int column) {
    simplex.setCost(column, lp.costs[column] * lp.scaling.units()[column] / lp.scaling.money());
  }

  @Override
  public void rowBoundsChanged(int position) {
    LpRow row = lp.rows.get(position);
    simplex.setRowBounds(position, row.factor * row.lower, row.factor * row.upper);
  }

  @Override
  public void rowReplaced(int position, LpRow old) {
    LpRow row = lp.rows.get(position);
    simplex.replaceRow(position, row.columns, row.scaled);
    rowBoundsChanged(position);
  }

  @Override
  public Claim solve(double cutoff) {
    double target = (cutoff + MARGIN * lp.reference(cutoff)) / lp.scaling.money();
    for (int slice = 0; slice < MOST_SLICES; slice++) {
      long before = simplex.work();
      Simplex.Outcome outcome = simplex.solve(target, SLICE);
      if (outcome == Simplex.Outcome.INFEASIBLE) {
        return new Claim(Claim.Kind.INFEASIBLE, Answer.NONE, lp.duals(simplex.duals()));
      }
      if (outcome != Simplex.Outcome.GAVE_UP) {
        Claim.Kind kind =
            outcome == Simplex.Outcome.OPTIMAL ? Claim.Kind.OPTIMAL : Claim.Kind.CUT_OFF;
        return new Claim(kind, lp.values(simplex.values()), lp.duals(simplex.duals()));
      }
      if (simplex.work() - before < SLICE) {
        break;
      }
      stop.check();
    }
    return Claim.bare(Claim.Kind.FAILED);
  }

  /** Recomputes everything from the data, which undoes any drift. */
  void refresh() {
    simplex.refresh();
  }

  @Override
  public long work() {
    return simplex.work();
  }

  @Override
  public void close() {}
}
