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
 * Scheme R, the paper's DRR-SDDP-R, for any polyhedral set: the probabilities are columns of the
 * stage problem, and their products with the binary state are exact by McCormick's inequalities.
 */
public final class ReformulationScheme implements Scheme {
  /** For ServiceLoader. */
  public ReformulationScheme() {}

  @Override
  public String id() {
    return "R";
  }

  @Override
  public String description() {
    return "The best distribution as variables of the stage problem, by McCormick envelopes";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(
        Capability.NEUTRAL,
        Capability.RECEPTIVE,
        Capability.NEEDS_BINARY_STATES,
        Capability.NEEDS_POLYHEDRON);
  }

  @Override
  public int priority() {
    return 10;
  }

  @Override
  public Approximation start(Outlook outlook, Settings settings) {
    int n = outlook.stateDomains().size();
    int size = outlook.reference().size();
    LinearProgram set = ReformulatedApproximation.polyhedron(outlook).primal();
    Products layout = new Products(n, n + set.columns().size());
    List<Column> columns = new ArrayList<>(Collections.nCopies(n, Column.continuous(0, 0, 0)));
    columns.addAll(set.columns());
    List<Row> rows = new ArrayList<>();
    set.rows().forEach(row -> rows.add(ReformulatedApproximation.shift(row, n)));
    for (int i = 0; i < size; i++) {
      columns.addAll(Collections.nCopies(n, Column.continuous(0, 1, 0)));
      columns.add(Column.continuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1));
      rows.add(layout.row(i, new Cut(outlook.lowerBound(i), new double[n])));
      for (int j = 0; j < n; j++) {
        rows.add(Row.builder().add(n + i, -1).add(layout.product(i, j), 1).atMost(0));
      }
    }
    // The probabilities sum to 1, so the products sum to the state. With "product <= probability"
    // this implies McCormick's other two inequalities, in a third of the rows.
    for (int j = 0; j < n; j++) {
      Row.Builder total = Row.builder().add(j, -1);
      for (int i = 0; i < size; i++) {
        total.add(layout.product(i, j), 1);
      }
      rows.add(total.equalTo(0));
    }
    return new ReformulatedApproximation(outlook, new LinearProgram(columns, rows), layout);
  }

  /** From column {@code first} on, each outcome has n products and then its weighted cost. */
  private record Products(int n, int first) implements ReformulatedApproximation.Layout {
    int product(int outcome, int coordinate) {
      return first + outcome * (n + 1) + coordinate;
    }

    @Override
    public Row row(int outcome, Cut cut) {
      Row.Builder row = Row.builder().add(n + outcome, -cut.intercept());
      for (int j = 0; j < n; j++) {
        row.add(product(outcome, j), -cut.slope(j));
      }
      return row.add(product(outcome, n), 1).atLeast(0);
    }

    @Override
    public double[] stateSeenBy(int outcome, double[] point) {
      double probability = point[n + outcome];
      double[] state = new double[n];
      Arrays.setAll(
          state, j -> probability > 1e-12 ? point[product(outcome, j)] / probability : point[j]);
      return state;
    }
  }
}
