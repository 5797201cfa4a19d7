package io.dasddp.tck.internal.reference;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A textbook two-phase simplex method for tiny LPs. Each column is the difference of two
 * non-negative variables, and each finite bound is an inequality with a slack.
 */
public final class ReferenceSimplex {
  private static final double ZERO = 1e-9;
  private static final int STEPS_BEFORE_BLAND = 500;

  /** One row for each inequality, then the objective, then the objective of the first phase. */
  private final double[][] tableau;

  private final int[] basis;
  private final int artificial;
  private final int constant;

  private ReferenceSimplex(LinearProgram program) {
    int size = program.columns().size();
    List<Row> rows = new ArrayList<>(program.rows());
    for (int j = 0; j < size; j++) {
      Column column = program.columns().get(j);
      rows.add(Row.builder().add(j, 1).between(column.lower(), column.upper()));
    }
    int count =
        (int)
            rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.lower(), row.upper()))
                .filter(Double::isFinite)
                .count();
    artificial = 2 * size + count;
    constant = artificial + 1;
    basis = IntStream.range(2 * size, artificial).toArray();
    tableau = new double[count + 2][constant + 1];
    int next = 0;
    for (Row row : rows) {
      for (int sign : new int[] {1, -1}) {
        double limit = sign > 0 ? row.upper() : -row.lower();
        if (Double.isFinite(limit)) {
          for (int k = 0; k < row.size(); k++) {
            put(next, row.column(k), sign * row.coefficient(k));
          }
          tableau[next][basis[next]] = 1;
          tableau[next][artificial] = -1;
          tableau[next++][constant] = limit;
        }
      }
    }
    for (int j = 0; j < size; j++) {
      put(count, j, program.columns().get(j).cost());
    }
    tableau[count + 1][artificial] = 1;
  }

  /** Solves the LP relaxation of a program. The solution has no duals. */
  public static Solution minimize(LinearProgram program) {
    ReferenceSimplex simplex = new ReferenceSimplex(program);
    if (!simplex.becomeFeasible()) {
      return Solution.infeasible();
    }
    if (!simplex.descend(simplex.basis.length, simplex.artificial)) {
      return Solution.unbounded();
    }
    double[] point = new double[program.columns().size()];
    for (int row = 0; row < simplex.basis.length; row++) {
      int variable = simplex.basis[row];
      if (variable < 2 * point.length) {
        point[variable / 2] +=
            (variable % 2 == 0 ? 1 : -1) * simplex.tableau[row][simplex.constant];
      }
    }
    double cost = cost(program, point);
    return Solution.ofIncumbent(Solution.Status.OPTIMAL, cost, cost, point);
  }

  /** Returns a row with a largest coefficient of 1, which the absolute tolerances here need. */
  public static Row scaled(Row row) {
    double size =
        IntStream.range(0, row.size())
            .mapToDouble(k -> Math.abs(row.coefficient(k)))
            .max()
            .orElse(1);
    Row.Builder copy = Row.builder();
    IntStream.range(0, row.size()).forEach(k -> copy.add(row.column(k), row.coefficient(k) / size));
    return copy.between(row.lower() / size, row.upper() / size);
  }

  /** Returns the objective at a point. */
  public static double cost(LinearProgram program, double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(j -> program.columns().get(j).cost() * point[j])
        .sum();
  }

  private void put(int row, int column, double value) {
    tableau[row][2 * column] = value;
    tableau[row][2 * column + 1] = -value;
  }

  private boolean becomeFeasible() {
    Optional<Integer> worst =
        IntStream.range(0, basis.length)
            .boxed()
            .min(Comparator.comparingDouble(row -> tableau[row][constant]));
    if (worst.isEmpty() || tableau[worst.get()][constant] >= 0) {
      return true;
    }
    pivot(worst.get(), artificial);
    descend(basis.length + 1, constant);
    for (int row = 0; row < basis.length; row++) {
      double[] entries = tableau[row];
      if (basis[row] == artificial) {
        if (entries[constant] > ZERO) {
          return false;
        }
        pivot(
            row,
            IntStream.range(0, artificial)
                .boxed()
                .max(Comparator.comparingDouble(j -> Math.abs(entries[j])))
                .orElseThrow());
      }
    }
    return true;
  }

  /** Minimises an objective row over the first variables; returns false if it is unbounded. */
  private boolean descend(int objective, int variables) {
    double[] costs = tableau[objective];
    for (int step = 0; ; step++) {
      boolean bland = step >= STEPS_BEFORE_BLAND;
      int entering = -1;
      for (int j = 0; j < variables; j++) {
        if (costs[j] < -ZERO && (entering < 0 || (!bland && costs[j] < costs[entering]))) {
          entering = j;
        }
      }
      if (entering < 0) {
        return true;
      }
      int leaving = leavingRow(entering, bland);
      if (leaving < 0) {
        return false;
      }
      pivot(leaving, entering);
    }
  }

  private int leavingRow(int entering, boolean bland) {
    double reach = Double.POSITIVE_INFINITY;
    for (int row = 0; row < basis.length; row++) {
      if (tableau[row][entering] > ZERO) {
        reach =
            Math.min(reach, (Math.max(0, tableau[row][constant]) + 1e-12) / tableau[row][entering]);
      }
    }
    int best = -1;
    for (int row = 0; row < basis.length; row++) {
      double entry = tableau[row][entering];
      if (entry > ZERO
          && tableau[row][constant] / entry <= reach
          && (best < 0 || (bland ? basis[row] < basis[best] : entry > tableau[best][entering]))) {
        best = row;
      }
    }
    return best;
  }

  private void pivot(int row, int entering) {
    double[] source = tableau[row];
    double divisor = source[entering];
    Arrays.setAll(source, j -> source[j] / divisor);
    for (int other = 0; other < tableau.length; other++) {
      double factor = other == row ? 0 : tableau[other][entering];
      for (int j = 0; factor != 0 && j < source.length; j++) {
        tableau[other][j] -= factor * source[j];
      }
    }
    basis[row] = entering;
  }
}
