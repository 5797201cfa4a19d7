package io.dasddp.tck.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.dasddp.api.milp.AbstractMilpModel;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.internal.simplex.Simplex;
import io.dasddp.core.spi.Kind;
import io.dasddp.tck.spi.Kit;
import io.dasddp.tck.spi.RuleVerdict;
import io.dasddp.tck.spi.RuleVerdict.Outcome;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kit's backend rules on the bare in-process simplex method, with nothing to mend its LPs. */
public class ResolverRulesTest {
  @Test
  void passesTheBackendRules(@TempDir Path folder) throws IOException {
    List<RuleVerdict> verdicts = new ArrayList<>();
    try (URLClassLoader loader = Shipped.with(folder, Kind.SOLVER, Backend.class.getName())) {
      Kit.run(loader, Optional.of("bare-simplex"), Map.of(), Optional.empty(), verdicts::add);
    }
    assertThat(verdicts)
        .filteredOn(v -> v.outcome() == Outcome.FAILED || v.outcome() == Outcome.UNUSABLE)
        .isEmpty();
    assertThat(verdicts).filteredOn(v -> v.outcome() == Outcome.PASSED).hasSizeGreaterThan(16);
  }

  /** Solves LPs by the simplex method, and hands MILPs to HiGHS. */
  public static final class Backend implements MilpBackend {
    @Override
    public String id() {
      return "bare-simplex";
    }

    @Override
    public String description() {
      return "The in-process simplex method";
    }

    @Override
    public MilpModel load(LinearProgram program, Settings settings) {
      return new Model(program);
    }

    @Override
    public String version(Settings settings) {
      return "1";
    }
  }

  private static final class Model extends AbstractMilpModel {
    private static final MilpBackend HIGHS =
        ServiceLoader.load(MilpBackend.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(backend -> backend.id().equals("highs"))
            .findFirst()
            .orElseThrow();

    private Simplex simplex;

    Model(LinearProgram program) {
      super(program);
    }

    @Override
    protected void open() {}

    @Override
    protected void free() {
      simplex = null;
    }

    /** The solver has a fixed set of columns, so the next solve makes a new one. */
    @Override
    protected void pushColumns(List<Column> added) {
      simplex = null;
    }

    @Override
    protected void pushRows(List<Row> added) {
      if (simplex != null) {
        added.forEach(row -> simplex.addRow(columns(row), entries(row), row.lower(), row.upper()));
      }
    }

    @Override
    protected void pushRemoval(int[] removed) {
      if (simplex != null) {
        simplex.removeRows(removed);
      }
    }

    @Override
    protected void pushBounds(int[] changed, double[] lower, double[] upper) {
      for (int k = 0; simplex != null && k < changed.length; k++) {
        simplex.setBounds(changed[k], lower[k], upper[k]);
      }
    }

    @Override
    protected void pushCosts(int[] changed, double[] costs) {
      for (int k = 0; simplex != null && k < changed.length; k++) {
        simplex.setCost(changed[k], costs[k]);
      }
    }

    @Override
    protected void pushRowBounds(int[] changed, double[] lower, double[] upper) {
      for (int k = 0; simplex != null && k < changed.length; k++) {
        simplex.setRowBounds(changed[k], lower[k], upper[k]);
      }
    }

    @Override
    protected void pushCoefficient(int row, int column, double value) {
      if (simplex != null) {
        Row changed = program().rows().get(row);
        simplex.replaceRow(row, columns(changed), entries(changed));
      }
    }

    @Override
    protected Solution solveLp() {
      LinearProgram program = program();
      double[] costs = program.columns().stream().mapToDouble(Column::cost).toArray();
      if (simplex == null) {
        simplex =
            new Simplex(
                program.columns().stream().mapToDouble(Column::lower).toArray(),
                program.columns().stream().mapToDouble(Column::upper).toArray(),
                costs);
        pushRows(program.rows());
      }
      // It has no clock, so a time limit becomes one on its work.
      long work = (long) (1e8 * secondsLeft());
      return switch (simplex.solve(Double.POSITIVE_INFINITY, work)) {
        case OPTIMAL -> optimum(program.rows(), costs);
        case INFEASIBLE -> Solution.infeasible();
        // Giving up on a bounded program then breaks a rule.
        case GAVE_UP, CUT_OFF ->
            work == Long.MAX_VALUE
                ? Solution.unbounded()
                : Solution.stopped(Solution.Status.TIME_LIMIT, Double.NEGATIVE_INFINITY);
      };
    }

    @Override
    protected Solution solveMilp(LinearProgram program, double gap) {
      try (MilpModel model = HIGHS.load(program, Settings.defaults(HIGHS))) {
        return model.solve(new Limits(Math.max(secondsLeft(), 1e-9), gap));
      }
    }

    @Override
    protected void signalStop(boolean raised) {}

    private Solution optimum(List<Row> rows, double[] costs) {
      double[] values = Arrays.copyOf(simplex.values(), costs.length);
      double[] duals = Arrays.copyOf(simplex.duals(), rows.size());
      double[] reduced = costs.clone();
      for (int i = 0; i < duals.length; i++) {
        Row row = rows.get(i);
        for (int k = 0; k < row.size(); k++) {
          reduced[row.column(k)] -= duals[i] * row.coefficient(k);
        }
      }
      double objective =
          IntStream.range(0, costs.length).mapToDouble(j -> costs[j] * values[j]).sum();
      return Solution.ofLp(objective, values, duals, reduced);
    }

    private static int[] columns(Row row) {
      return IntStream.range(0, row.size()).map(row::column).toArray();
    }

    private static double[] entries(Row row) {
      return IntStream.range(0, row.size()).mapToDouble(row::coefficient).toArray();
    }
  }
}
