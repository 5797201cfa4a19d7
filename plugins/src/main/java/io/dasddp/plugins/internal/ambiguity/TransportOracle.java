package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.milp.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The Wasserstein balls around one reference distribution. */
final class TransportOracle implements Oracle {
  private final double[] reference;
  private final Distances distances;

  TransportOracle(double[] reference, Distances distances) {
    this.reference = reference;
    this.distances = distances;
  }

  @Override
  public double[] maximize(double[] values, double radius) {
    double least = values[0];
    double most = values[0];
    for (double value : values) {
      if (value > most) {
        most = value;
      } else if (value < least) {
        least = value;
      }
    }
    return least == most
        ? reference.clone()
        : new GreedyTransport(reference, distances, values, most).spend(radius);
  }

  /** The auxiliary columns are the masses sent from each likely outcome to every outcome. */
  @Override
  public Optional<Polyhedron> polyhedron(double radius) {
    int size = reference.length;
    List<Row> rows = new ArrayList<>();
    List<Row.Builder> received =
        IntStream.range(0, size).mapToObj(to -> Row.builder().add(to, -1)).toList();
    Row.Builder cost = Row.builder();
    int column = size;
    for (int from = 0; from < size; from++) {
      if (reference[from] > 0) {
        Row.Builder sent = Row.builder();
        for (int to = 0; to < size; to++, column++) {
          sent.add(column, 1);
          received.get(to).add(column, 1);
          cost.add(column, distances.between(from, to));
        }
        rows.add(sent.equalTo(reference[from]));
      }
    }
    received.forEach(row -> rows.add(row.equalTo(0)));
    rows.add(cost.atMost(radius));
    return Optional.of(new Polyhedron(size, column - size, rows));
  }
}
