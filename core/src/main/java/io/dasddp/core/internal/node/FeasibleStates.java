package io.dasddp.core.internal.node;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.lp.Answer;
import io.dasddp.core.internal.lp.CheckedLp;
import io.dasddp.core.internal.lp.LinearPrograms;
import io.dasddp.core.internal.lp.Scaling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The incoming states at which a stage's LP relaxation is feasible under one random vector. */
public final class FeasibleStates {
  /** A state that a user hands back may have lost this share of its size to rounding. */
  private static final double SLIP = 1e-7;

  private final NodeContext context;
  private final LinearProgram program;
  private final Scaling scaling;

  FeasibleStates(NodeContext context, double[] random) {
    this.context = context;
    this.program = LinearPrograms.withoutCosts(context.constrained(random));
    this.scaling =
        new Scaling(Arrays.copyOf(context.layout().scaling().units(), program.columns().size()), 1);
  }

  public boolean isEmpty() {
    return context.solvers().relax(program).infeasible();
  }

  /**
   * Returns a function that is positive at a state and at no feasible one, or nothing if the state
   * is feasible or a near miss. It is the tangent of the distance to the feasible states, unless
   * that distance is too small to give one; any checked ray serves then.
   */
  public Optional<Cut> separate(Point state) {
    List<Column> columns = LinearPrograms.fixed(program, state.values()).columns();
    try (CheckedLp lp = context.solvers().load(new LinearProgram(columns, List.of()), scaling)) {
      program.rows().forEach(row -> lp.addRow(row, true));
      Answer proof =
          lp.refutedBy(Arrays.copyOf(nearest(state).duals(), lp.rowCount())).orElseGet(lp::relax);
      return proof.solved() || proof.duals().length == 0
          ? Optional.empty()
          : Optional.of(normalised(LinearPrograms.cut(program, proof, state.values().length)));
    }
  }

  /**
   * Returns the nearest feasible state, if only a slip in its continuous part separates the two.
   */
  public Optional<Point> repair(Point state) {
    Answer nearest = nearest(state);
    if (!nearest.solved()) {
      return Optional.empty();
    }
    double[] repaired = state.values().clone();
    for (int j = 0; j < repaired.length; j++) {
      if (Math.abs(nearest.values()[j] - repaired[j])
          > SLIP * (Math.abs(repaired[j]) + scaling.units()[j])) {
        return Optional.empty();
      }
      repaired[j] = program.columns().get(j).integer() ? repaired[j] : nearest.values()[j];
    }
    return Optional.of(new Point(repaired));
  }

  /** Minimises the l1 distance from a state, with each coordinate measured in its usual size. */
  private Answer nearest(Point state) {
    List<Column> columns = new ArrayList<>(program.columns());
    List<Row> rows = new ArrayList<>(program.rows());
    for (int j = 0; j < state.values().length; j++) {
      double unit = scaling.units()[j];
      rows.add(
          Row.builder()
              .add(j, 1)
              .add(columns.size(), unit)
              .add(columns.size() + 1, -unit)
              .equalTo(state.values()[j]));
      columns.addAll(Collections.nCopies(2, Column.continuous(0, Double.POSITIVE_INFINITY, 1)));
    }
    double[] units = new double[columns.size()];
    Arrays.setAll(units, j -> j < scaling.units().length ? scaling.units()[j] : 1);
    try (CheckedLp lp =
        context.solvers().load(new LinearProgram(columns, rows), new Scaling(units, 1))) {
      return lp.relax();
    }
  }

  private static Cut normalised(Cut cut) {
    double steepest = Arrays.stream(cut.slopes()).map(Math::abs).max().orElse(0);
    double size = steepest == 0 ? 1 : Scaling.powerOfTwo(steepest);
    return new Cut(
        cut.intercept() / size, Arrays.stream(cut.slopes()).map(slope -> slope / size).toArray());
  }
}
