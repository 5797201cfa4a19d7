package io.dasddp.plugins.internal.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MomentsTest {
  private static final double[][] SECOND = {
    {0, Double.POSITIVE_INFINITY}, {0, 1}, {0.7, 1.2}, {1, 1}
  };

  /** The LP is written from the definition and solved by a real backend. */
  @Property(tries = 400, seed = "1")
  void isTheOptimumOfItsDefinition(@ForAll long seed, @ForAll @IntRange(max = 3) int limits) {
    Case c = Case.of(seed, 25);
    double radius = 2 * c.size();
    double[] second = SECOND[limits];
    double[] p =
        c.maximize(
            new Moments(),
            Map.of("second-min", "" + second[0], "second-max", "" + second[1]),
            radius);
    List<Row> rows = definition(c.reference(), radius, second);
    assertThat(rows).allSatisfy(row -> assertThat(row.violation(p)).isLessThan(1e-9));

    double scale = Math.max(1e-9, 1e9 * c.tolerance());
    List<Column> columns =
        c.numbers().stream().map(v -> Column.continuous(0, 1, -v / scale)).toList();
    MilpBackend backend = ServiceLoader.load(MilpBackend.class).findFirst().orElseThrow();
    try (MilpModel model =
        backend.load(new LinearProgram(columns, rows), Settings.defaults(backend))) {
      assertThat(c.expectation(p) / scale)
          .isCloseTo(-model.relax(Limits.NONE).objective(), within(1e-6));
    }
  }

  private static List<Row> definition(Distribution q, double radius, double[] second) {
    List<Row> rows = new ArrayList<>(List.of(row(q, i -> 1).equalTo(1)));
    for (int coordinate = 0; coordinate < q.names().size(); coordinate++) {
      int k = coordinate;
      Row.Builder first = row(q, i -> q.values(i)[k]);
      double mean = first.atLeast(0).activity(q.probabilities());
      Row.Builder spread = row(q, i -> Math.pow(q.values(i)[k] - mean, 2));
      double variance = spread.atLeast(0).activity(q.probabilities());
      rows.add(
          first.between(mean - radius * Math.sqrt(variance), mean + radius * Math.sqrt(variance)));
      rows.add(
          spread.between(
              second[0] * variance,
              Double.isInfinite(second[1]) ? second[1] : second[1] * variance));
    }
    return rows;
  }

  private static Row.Builder row(Distribution q, IntToDoubleFunction entry) {
    Row.Builder row = Row.builder();
    IntStream.range(0, q.size()).forEach(i -> row.add(i, entry.applyAsDouble(i)));
    return row;
  }
}
