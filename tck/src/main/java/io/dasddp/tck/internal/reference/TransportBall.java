package io.dasddp.tck.internal.reference;

import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.model.Distribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The Wasserstein balls around a distribution, optimised over by the simplex method.
 *
 * @param reference the centre
 * @param norm the distance between outcomes
 */
public record TransportBall(Distribution reference, Norm norm) implements Oracle {
  /**
   * Returns the point of a polyhedron, if it has any, with the largest expectation of some values.
   */
  public static Solution maximize(Polyhedron polyhedron, double[] values) {
    LinearProgram set = polyhedron.primal();
    List<Column> columns = new ArrayList<>(set.columns());
    double scale =
        Math.max(Double.MIN_NORMAL, Arrays.stream(values).map(Math::abs).max().orElseThrow());
    for (int i = 0; i < values.length; i++) {
      columns.set(i, Column.continuous(0, Double.POSITIVE_INFINITY, -values[i] / scale));
    }
    return ReferenceSimplex.minimize(new LinearProgram(columns, set.rows()));
  }

  @Override
  public double[] maximize(double[] values, double radius) {
    return Arrays.copyOf(
        maximize(polyhedron(radius).orElseThrow(), values).values(), values.length);
  }

  @Override
  public Optional<Polyhedron> polyhedron(double radius) {
    int size = reference.size();
    List<Row> rows = new ArrayList<>();
    Row.Builder budget = Row.builder();
    for (int i = 0; i < size; i++) {
      Row.Builder leaving = Row.builder();
      Row.Builder arriving = Row.builder().add(i, -1);
      for (int j = 0; j < size; j++) {
        leaving.add((i + 1) * size + j, 1);
        arriving.add((j + 1) * size + i, 1);
        budget.add((i + 1) * size + j, norm.distance(reference.values(i), reference.values(j)));
      }
      rows.add(leaving.equalTo(reference.probability(i)));
      rows.add(arriving.equalTo(0));
    }
    rows.add(budget.atMost(radius));
    return Optional.of(new Polyhedron(size, size * size, rows));
  }
}
