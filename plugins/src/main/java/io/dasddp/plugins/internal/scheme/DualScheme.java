package io.dasddp.plugins.internal.scheme;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.scheme.Scheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Scheme D, the paper's DRO-SDDP-R, for any polyhedral set: the dual of the worst expectation, with
 * one epigraph column for each outcome so that a refinement adds N rows and not N².
 */
public final class DualScheme implements Scheme {
  /** For ServiceLoader. */
  public DualScheme() {}

  @Override
  public String id() {
    return "D";
  }

  @Override
  public String description() {
    return "The worst expectation dualised into the stage problem";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.NEUTRAL, Capability.ROBUST, Capability.NEEDS_POLYHEDRON);
  }

  @Override
  public int priority() {
    return 20;
  }

  @Override
  public Approximation start(Outlook outlook, Settings settings) {
    int n = outlook.stateDomains().size();
    LinearProgram dual = ReformulatedApproximation.polyhedron(outlook).dual();
    List<Column> columns = new ArrayList<>(Collections.nCopies(n, Column.continuous(0, 0, 0)));
    columns.addAll(dual.columns());
    for (int i = 0; i < outlook.reference().size(); i++) {
      columns.set(n + i, Column.continuous(outlook.lowerBound(i), Double.POSITIVE_INFINITY, 0));
    }
    List<Row> rows =
        dual.rows().stream().map(row -> ReformulatedApproximation.shift(row, n)).toList();
    return new ReformulatedApproximation(
        outlook, new LinearProgram(columns, rows), new Epigraphs(n));
  }

  private record Epigraphs(int n) implements ReformulatedApproximation.Layout {
    @Override
    public Row row(int outcome, Cut cut) {
      Row.Builder row = Row.builder();
      for (int j = 0; j < n; j++) {
        row.add(j, -cut.slope(j));
      }
      return row.add(n + outcome, 1).atLeast(cut.intercept());
    }

    @Override
    public double[] stateSeenBy(int outcome, double[] point) {
      return Arrays.copyOf(point, n);
    }
  }
}
