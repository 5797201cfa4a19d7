package io.dasddp.core.internal.compile;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Domain;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.graph.StageProgram;
import io.dasddp.core.internal.lp.Answer;
import io.dasddp.core.internal.lp.LinearPrograms;
import io.dasddp.core.internal.lp.Solvers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds a point well inside the binary states that a stage can hand on. */
final class Interior {
  private static final int MOST_STATES = 2000;

  private Interior() {}

  /**
   * Returns the outgoing state of the LP relaxation that is farthest from the bounds, given an
   * incoming point. Where the states are not all binary or the LP has no solution, it is the middle
   * of the domains.
   */
  static Point next(StageProgram stage, Point incoming, Solvers solvers) {
    List<Domain> domains = stage.outgoing().stream().map(stage.domains()::get).toList();
    double[] point = domains.stream().mapToDouble(Interior::middle).toArray();
    if (domains.isEmpty() || !domains.stream().allMatch(Domain::isBinary)) {
      return new Point(point);
    }
    if (domains.size() > MOST_STATES) {
      // The LP would take longer than the first iteration. Large binary states are mostly zero.
      double share = (1 + Arrays.stream(incoming.values()).sum()) / point.length;
      return new Point(
          domains.stream()
              .mapToDouble(d -> Math.max(d.lower(), Math.min(d.upper(), Math.min(0.5, share))))
              .toArray());
    }
    LinearProgram base =
        LinearPrograms.fixed(
            LinearPrograms.withoutCosts(stage.realize(stage.distribution().values(0))),
            incoming.values());
    List<Column> columns = new ArrayList<>(base.columns());
    List<Row> rows = new ArrayList<>(base.rows());
    int least = columns.size();
    columns.add(Column.continuous(0, 0.5, -point.length));
    for (int state : stage.outgoing()) {
      int margin = columns.size();
      columns.add(Column.continuous(0, 0.5, -1));
      rows.add(Row.builder().add(state, 1).add(margin, -1).atLeast(0));
      rows.add(Row.builder().add(state, 1).add(margin, 1).atMost(1));
      if (stage.domains().get(state).lower() < stage.domains().get(state).upper()) {
        rows.add(Row.builder().add(least, -1).add(margin, 1).atLeast(0));
      }
    }
    Answer deepest = solvers.relax(new LinearProgram(columns, rows));
    if (deepest.solved()) {
      Arrays.setAll(point, j -> deepest.values()[stage.outgoing().get(j)]);
    }
    return new Point(point);
  }

  private static double middle(Domain domain) {
    double middle = (domain.lower() + domain.upper()) / 2;
    return Double.isFinite(middle) ? middle : Math.max(domain.lower(), Math.min(domain.upper(), 0));
  }
}
