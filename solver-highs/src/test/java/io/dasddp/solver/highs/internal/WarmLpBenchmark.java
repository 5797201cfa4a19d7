package io.dasddp.solver.highs.internal;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.plugin.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.IntStream;

/**
 * Times the engine's pattern of calls on a max-flow interdiction LP over a grid. The arguments are
 * a backend's id and, for HiGHS, values of highs.options to compare.
 */
public final class WarmLpBenchmark {
  private static final int SIDE = 6;
  private static final int ARCS = 2 * SIDE * (SIDE - 1);
  private static final int FUTURE = 2 * ARCS;
  private static final int SOLVES = 3000;

  private WarmLpBenchmark() {}

  public static void main(String[] args) {
    MilpBackend backend =
        ServiceLoader.load(MilpBackend.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(b -> b.id().equals(args[0]))
            .findFirst()
            .orElseThrow();
    run(backend, Settings.defaults(backend));
    for (int k = 0; k < args.length; k++) {
      Settings settings = Settings.of(backend, k == 0 ? Map.of() : Map.of("options", args[k]));
      long start = System.nanoTime();
      double sum = run(backend, settings);
      System.out.printf(
          "%6.0f us a solve, checksum %.4f, %s%n",
          (System.nanoTime() - start) / 1e3 / SOLVES, sum, args[k]);
    }
  }

  private static double run(MilpBackend backend, Settings settings) {
    Random random = new Random(1);
    LinearProgram program = program(random);
    int[] states = IntStream.range(0, 2 * ARCS).toArray();
    double[] lower = new double[states.length];
    double[] upper = new double[states.length];
    double sum = 0;
    try (MilpModel model = backend.load(program, settings)) {
      for (int solve = 0, cuts = 0; solve < SOLVES; solve++) {
        if (solve % 6 == 0) {
          Arrays.fill(lower, 0);
          Arrays.fill(upper, 0);
          Arrays.fill(upper, 0, ARCS, 1);
          random.ints(2, ARCS, 2 * ARCS).forEach(j -> lower[j] = upper[j] = 1);
        } else if (solve % 2 == 0) {
          Row.Builder cut = Row.builder().add(FUTURE, 1);
          IntStream.range(0, ARCS).forEach(j -> cut.add(j, 40 * random.nextDouble()));
          model.addRows(List.of(cut.atLeast(300 + 20 * random.nextDouble())));
          cuts++;
        } else {
          int j = random.nextInt(ARCS);
          upper[j] = lower[ARCS + j];
        }
        if (cuts > 40) {
          model.removeRows(IntStream.range(0, 20).map(k -> program.rows().size() + k).toArray());
          cuts -= 20;
        }
        model.setBounds(states, lower, upper);
        sum += model.relax(Limits.NONE).objective();
      }
    }
    return sum;
  }

  /**
   * Columns: outgoing states, incoming states, the cost-to-go, nodes' sides and arcs' crossings.
   */
  private static LinearProgram program(Random random) {
    List<Column> columns =
        new ArrayList<>(Collections.nCopies(2 * ARCS, new Column(0, 1, 0, true)));
    columns.add(Column.continuous(0, Double.POSITIVE_INFINITY, 1));
    for (int node = 0; node < SIDE * SIDE; node++) {
      columns.add(Column.continuous(node % SIDE == SIDE - 1 ? 1 : 0, node % SIDE == 0 ? 0 : 1, 0));
    }
    List<Row> rows = new ArrayList<>();
    Row.Builder budget = Row.builder();
    for (int arc = 0; arc < ARCS; arc++) {
      boolean across = arc < ARCS / 2;
      int tail = FUTURE + 1 + (across ? arc + arc / (SIDE - 1) : arc - ARCS / 2);
      rows.add(
          Row.builder()
              .add(tail, 1)
              .add(tail + (across ? 1 : SIDE), -1)
              .add(columns.size(), 1)
              .add(arc, 1)
              .atLeast(0));
      columns.add(Column.continuous(0, 1, 30 + random.nextInt(30)));
      rows.add(Row.builder().add(arc, 1).add(ARCS + arc, -1).atLeast(0));
      budget.add(arc, 1).add(ARCS + arc, -1);
    }
    rows.add(budget.atMost(1));
    return new LinearProgram(columns, rows);
  }
}
