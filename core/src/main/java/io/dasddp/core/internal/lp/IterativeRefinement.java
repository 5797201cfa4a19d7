package io.dasddp.core.internal.lp;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The iterative refinement of Gleixner, Steffy and Wolter. After a cold solve under a fresh
 * scaling, each round solves for the errors that are left, magnified past the solver's tolerances.
 */
final class IterativeRefinement {
  /** The magnification of each round. Past the last, rounding in the data would decide. */
  private static final double[] ZOOMS = {1, 0x1p10, 0x1p18, 0x1p24};

  /** A cost this large only holds its column at a bound, and a bound this far is not reached. */
  private static final double LARGEST = 0x1p24;

  private final LpData lp;
  private final LinearProgram scaled;
  private final double[] values;
  private final double[] duals;

  /** The program of the errors. A row's dual is corrected through the cost of its slack column. */
  private final LpData errors;

  private IterativeRefinement(LinearProgram program) {
    lp = new LpData(program, Scaling.of(program));
    scaled = lp.scaled(lp.scaling.money());
    values = new double[lp.size()];
    duals = new double[lp.rows.size()];
    List<Row> rows = new ArrayList<>();
    for (Row row : scaled.rows()) {
      rows.add(LinearPrograms.entries(row).add(values.length + rows.size(), -1).equalTo(0));
    }
    double[] units = new double[values.length + duals.length];
    Arrays.fill(units, 1);
    errors =
        new LpData(
            new LinearProgram(Collections.nCopies(units.length, Column.continuous(0, 0, 0)), rows),
            new Scaling(units, 1));
  }

  /**
   * Offers ever more exact claims to a taker, until it is done or the rounds end.
   *
   * @return what the solver last said of the program
   */
  static Claim.Kind run(
      LinearProgram program,
      Function<LpData, WarmSolver> start,
      Consumer<Claim> taker,
      BooleanSupplier done) {
    return new IterativeRefinement(program).run(start, taker, done);
  }

  private Claim.Kind run(
      Function<LpData, WarmSolver> start, Consumer<Claim> taker, BooleanSupplier done) {
    shift(1);
    try (WarmSolver solver = start.apply(errors)) {
      for (double zoom : ZOOMS) {
        shift(zoom);
        for (int j = 0; j < errors.size(); j++) {
          solver.boundsChanged(j);
          solver.costChanged(j);
        }
        Claim step = solver.solve(Double.POSITIVE_INFINITY);
        if (step.kind() != Claim.Kind.OPTIMAL) {
          if (step.duals().length > 0) {
            taker.accept(new Claim(step.kind(), Answer.NONE, lp.duals(step.duals())));
          }
          return step.kind();
        }
        Arrays.setAll(values, j -> values[j] + step.values()[j] / zoom);
        Arrays.setAll(duals, i -> duals[i] + step.duals()[i] / zoom);
        taker.accept(new Claim(Claim.Kind.OPTIMAL, lp.values(values), lp.duals(duals)));
        if (done.getAsBoolean()) {
          break;
        }
      }
    }
    return Claim.Kind.OPTIMAL;
  }

  /** Solutions the origin to the present point and duals. */
  private void shift(double zoom) {
    for (int j = 0; j < values.length; j++) {
      Column column = scaled.columns().get(j);
      place(j, column.lower() - values[j], column.upper() - values[j], zoom);
      errors.costs[j] = column.cost();
    }
    for (int i = 0; i < duals.length; i++) {
      Row row = scaled.rows().get(i);
      double activity = row.activity(values);
      place(values.length + i, row.lower() - activity, row.upper() - activity, zoom);
      errors.costs[values.length + i] = duals[i];
      for (int k = 0; k < row.size(); k++) {
        errors.costs[row.column(k)] -= duals[i] * row.coefficient(k);
      }
    }
    Arrays.setAll(errors.costs, j -> magnified(errors.costs[j], zoom));
  }

  private void place(int column, double lower, double upper, double zoom) {
    errors.lower[column] = magnified(lower, zoom);
    errors.upper[column] = magnified(upper, zoom);
  }

  private static double magnified(double number, double zoom) {
    return zoom == 1 || Double.isInfinite(number)
        ? number
        : Math.max(-LARGEST, Math.min(LARGEST, zoom * number));
  }
}
