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
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /**
   * Returns the largest expectation by bisection on the dual's price of transport, which suits many
   * outcomes.
   */
  public double maximum(double[] values, double radius) {
    int size = values.length;
    double[][] points =
        IntStream.range(0, size).mapToObj(reference::values).toArray(double[][]::new);
    double[][] distances = new double[size][];
    Arrays.setAll(
        distances,
        i -> Stream.of(points).mapToDouble(point -> norm.distance(points[i], point)).toArray());
    double nearest =
        Stream.of(distances).flatMapToDouble(Arrays::stream).filter(d -> d > 0).min().orElse(1);
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double low = 0;
    double high = 2 * (range.getMax() - range.getMin()) / nearest;
    double least = range.getMax();
    for (int step = 0; step < 55; step++) {
      double price = (low + high) / 2;
      double bound = price * radius;
      double moved = 0;
      for (int i = 0; i < size; i++) {
        double[] from = distances[i];
        int best = i;
        double gain = values[i];
        for (int j = 0; j < size; j++) {
          if (values[j] - price * from[j] > gain) {
            gain = values[j] - price * from[j];
            best = j;
          }
        }
        bound += reference.probability(i) * gain;
        moved += reference.probability(i) * from[best];
      }
      least = Math.min(least, bound);
      if (moved > radius) {
        low = price;
      } else {
        high = price;
      }
    }
    return least;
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
