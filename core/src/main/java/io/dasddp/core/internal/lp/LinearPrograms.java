package io.dasddp.core.internal.lp;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Programs that are derived from others. */
public final class LinearPrograms {
  private LinearPrograms() {}

  /** Returns the same feasible set with every cost zero. */
  public static LinearProgram withoutCosts(LinearProgram program) {
    return new LinearProgram(
        program.columns().stream()
            .map(c -> new Column(c.lower(), c.upper(), 0, c.integer()))
            .toList(),
        program.rows());
  }

  /** Returns the program with its first columns fixed at a state. */
  public static LinearProgram fixed(LinearProgram program, double[] state) {
    List<Column> columns = new ArrayList<>(program.columns());
    for (int j = 0; j < state.length; j++) {
      columns.set(j, fixed(columns.get(j), state[j]));
    }
    return new LinearProgram(columns, program.rows());
  }

  /** Returns a column that is fixed at a value. */
  public static Column fixed(Column column, double value) {
    return new Column(value, value, column.cost(), column.integer() && value == Math.rint(value));
  }

  /** Returns a builder that holds a row's entries. */
  public static Row.Builder entries(Row row) {
    Row.Builder entries = Row.builder();
    for (int k = 0; k < row.size(); k++) {
      entries.add(row.column(k), row.coefficient(k));
    }
    return entries;
  }

  /** Returns a row with each column j replaced by {@code position[j]}. */
  public static Row moved(Row row, int[] position) {
    Row.Builder moved = Row.builder();
    for (int k = 0; k < row.size(); k++) {
      moved.add(position[row.column(k)], row.coefficient(k));
    }
    return moved.between(row.lower(), row.upper());
  }

  /** Returns the directions in which the LP relaxation goes on for ever, with the same costs. */
  public static LinearProgram recessionCone(LinearProgram program) {
    return new LinearProgram(
        program.columns().stream()
            .map(c -> Column.continuous(atOrigin(c.lower()), atOrigin(c.upper()), c.cost()))
            .toList(),
        program.rows().stream()
            .map(row -> entries(row).between(atOrigin(row.lower()), atOrigin(row.upper())))
            .toList());
  }

  /** Returns a direction in which the cost of the LP relaxation falls without end, if any. */
  public static Optional<double[]> improvingRay(LinearProgram program, Solvers solvers) {
    Scaling scaling = Scaling.of(program);
    LinearProgram cone = recessionCone(program);
    try (CheckedLp lp = solvers.load(cone, scaling)) {
      for (int j = 0; j < cone.columns().size(); j++) {
        Column column = cone.columns().get(j);
        double unit = scaling.units()[j];
        lp.setBounds(j, Math.max(-unit, column.lower()), Math.min(unit, column.upper()));
      }
      Answer steepest = lp.relax();
      double terms = 0;
      for (int j = 0; j < steepest.values().length; j++) {
        terms += Math.abs(cone.columns().get(j).cost() * steepest.values()[j]);
      }
      return steepest.objective() < -Tolerances.NEAR_MISS * terms
          ? Optional.of(steepest.values())
          : Optional.empty();
    }
  }

  /**
   * Returns the affine function of the first columns that an answer's multipliers give: a lower
   * bound on the optimum or, from a Farkas ray, a function that is positive only where the program
   * is infeasible. The answer may be that of the program's recession cone.
   */
  public static Cut cut(LinearProgram program, Answer answer, int firstColumns) {
    DoubleStream.Builder terms = DoubleStream.builder();
    for (int i = 0; i < answer.duals().length; i++) {
      Row row = program.rows().get(i);
      terms.add(atBound(answer.duals()[i], row.lower(), row.upper()));
    }
    for (int j = firstColumns; j < answer.reducedCosts().length; j++) {
      Column column = program.columns().get(j);
      terms.add(atBound(answer.reducedCosts()[j], column.lower(), column.upper()));
    }
    double[] all = terms.build().toArray();
    double intercept = Arrays.stream(all).sum();
    double rounding = Tolerances.ROUNDING * Arrays.stream(all).map(Math::abs).sum();
    return new Cut(
        Math.abs(intercept) <= rounding ? 0 : intercept,
        Arrays.copyOf(answer.reducedCosts(), firstColumns));
  }

  /** The checks have found that a multiplier which points at an infinite bound is noise. */
  private static double atBound(double multiplier, double lower, double upper) {
    double bound = LpData.widened(multiplier > 0 ? lower : upper);
    return Double.isFinite(bound) ? multiplier * bound : 0;
  }

  private static double atOrigin(double bound) {
    return Double.isFinite(LpData.widened(bound)) ? 0 : LpData.widened(bound);
  }
}
