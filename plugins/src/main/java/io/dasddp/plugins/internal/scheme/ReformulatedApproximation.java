package io.dasddp.plugins.internal.scheme;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.api.scheme.Outlook;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A fixed formulation of the ambiguity set with one row for each cut of each outcome, as in schemes
 * D and R.
 */
final class ReformulatedApproximation implements Approximation {
  /** How a scheme writes an outcome's cuts. */
  interface Layout {
    Row row(int outcome, Cut cut);

    /** Returns the point at which the outcome's highest cut gives its most violated row. */
    double[] stateSeenBy(int outcome, double[] point);
  }

  private final LinearProgram formulation;
  private final Layout layout;
  private final OutcomeCuts outcomes;
  private final int size;
  private final List<Row> rows = new ArrayList<>();

  ReformulatedApproximation(Outlook outlook, LinearProgram formulation, Layout layout) {
    this.formulation = formulation;
    this.layout = layout;
    this.outcomes = new OutcomeCuts(outlook);
    this.size = outlook.reference().size();
  }

  static Polyhedron polyhedron(Outlook outlook) {
    return outlook
        .oracle()
        .polyhedron(outlook.radius(new double[outlook.stateDomains().size()]))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "this scheme needs an ambiguity set with a polyhedral description"));
  }

  /** Returns a row with every column moved up by an offset. */
  static Row shift(Row row, int offset) {
    Row.Builder moved = Row.builder();
    for (int k = 0; k < row.size(); k++) {
      moved.add(row.column(k) + offset, row.coefficient(k));
    }
    return moved.between(row.lower(), row.upper());
  }

  @Override
  public LinearProgram formulation() {
    return formulation;
  }

  @Override
  public void add(double[] state, List<Cut> cuts) {
    outcomes.add(cuts);
    for (int i = 0; i < size; i++) {
      rows.add(layout.row(i, cuts.get(i)));
    }
  }

  @Override
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  @Override
  public List<Row> violated(double[] point) {
    List<Row> violated = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double[] state = layout.stateSeenBy(i, point);
      Cut cut = outcomes.highest(i, state);
      Row row = layout.row(i, cut);
      if (row.violation(point) > 1e-9 * Math.max(1, Math.abs(cut.at(state))) / size) {
        violated.add(row);
      }
    }
    return violated;
  }

  @Override
  public double value(double[] state) {
    return outcomes.value(state);
  }
}
