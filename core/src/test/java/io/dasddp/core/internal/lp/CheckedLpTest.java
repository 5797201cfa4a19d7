package io.dasddp.core.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.SolverException;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.run.Stop;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The checked layer over backends that are honest, wrong or broken. */
class CheckedLpTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final ChosenPlugins PLUGINS = ChosenPlugins.of(TrainingOptions.neutral());

  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void exactArithmeticAgreesWithTheBackend(@ForAll long seed) {
    LinearProgram program = program(new Random(seed), 6, false);
    Answer exact =
        new ExactSimplex(new LpData(program, Scaling.of(program)), Stop.never())
            .solve()
            .orElseThrow();
    assertSame(exact, truth(program));
  }

  @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
  void unitsDoNotChangeAnAnswer(@ForAll long seed, @ForAll boolean resolver) {
    Random random = new Random(seed);
    LinearProgram program = program(random, 30, false);
    Solvers solvers = new Solvers(PLUGINS::load, resolver, 0, Stop.never());
    assertSame(solvers.relax(rescaled(program, random)), truth(program));
  }

  @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
  void noLieAboutAnLpGetsThrough(@ForAll long seed) {
    Random random = new Random(seed);
    LinearProgram program = program(random, 8, false);
    int lie = random.nextInt(5);
    assertSame(over(honest -> distorted(honest, lie)).relax(program), truth(program));
  }

  @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
  void aMilpBoundIsHeldAgainstItsRepairedIncumbent(@ForAll long seed) {
    Random random = new Random(seed);
    LinearProgram program = program(random, 6, true);
    double shift = random.nextInt(3) - 1;
    Solvers lying =
        over(
            honest ->
                honest.hasDuals() || !honest.hasValues()
                    ? honest
                    : shift == 0
                        ? Solution.infeasible()
                        : Solution.ofIncumbent(
                            honest.status(),
                            honest.objective() + shift,
                            honest.bound() + shift,
                            honest.values()));
    assertSame(lying.solve(program), truth(program));
  }

  @Test
  void aLargeLpThatNoSolveGetsRightIsNotAnswered() {
    List<Row> rows =
        IntStream.range(0, 400).mapToObj(j -> Row.builder().add(j, 1).atLeast(1)).toList();
    LinearProgram program =
        new LinearProgram(Collections.nCopies(400, Column.continuous(0, 2, 1)), rows);
    assertThatThrownBy(() -> over(honest -> Solution.infeasible()).relax(program))
        .isInstanceOf(Unsettled.class);
    assertThatThrownBy(
            () ->
                over(honest -> {
                      throw new SolverException("broken");
                    })
                    .relax(program))
        .isInstanceOf(SolverException.class)
        .hasMessage("broken");
  }

  @Test
  void roundedDataAreFeasibleButARealMissIsNot() {
    Solvers solvers = Solvers.of(PLUGINS, Stop.never());
    List<Column> columns = List.of(Column.continuous(0, 0.3, 1));
    assertThat(
            solvers
                .relax(
                    new LinearProgram(columns, List.of(Row.builder().add(0, 1).atLeast(0.1 + 0.2))))
                .solved())
        .isTrue();
    assertThat(
            solvers
                .relax(
                    new LinearProgram(
                        columns, List.of(Row.builder().add(0, 1).atLeast(0.3 + 1e-9))))
                .infeasible())
        .isTrue();
  }

  private static Solution distorted(Solution honest, int lie) {
    if (!honest.hasDuals()) {
      return honest.status() == Solution.Status.INFEASIBLE
          ? Solution.unbounded()
          : Solution.infeasible();
    }
    double[] values = Arrays.stream(honest.values()).map(x -> lie == 0 ? x + 1e-5 : x).toArray();
    double[] duals = Arrays.stream(honest.rowDuals()).map(y -> lie == 1 ? 1.001 * y : y).toArray();
    return switch (lie) {
      case 2 -> Solution.infeasible(duals);
      case 3 -> Solution.unbounded();
      default -> Solution.ofLp(honest.objective() + 1, values, duals, honest.reducedCosts());
    };
  }

  /** Returns solvers over a backend whose every solution is changed. */
  private static Solvers over(UnaryOperator<Solution> change) {
    Function<LinearProgram, MilpModel> backend =
        program -> {
          MilpModel honest = PLUGINS.load(program);
          return (MilpModel)
              Proxy.newProxyInstance(
                  MilpModel.class.getClassLoader(),
                  new Class<?>[] {MilpModel.class},
                  (proxy, method, arguments) -> {
                    Object result = method.invoke(honest, arguments);
                    return result instanceof Solution solution ? change.apply(solution) : result;
                  });
        };
    return new Solvers(backend, false, 0, Stop.never());
  }

  private static Solution truth(LinearProgram program) {
    try (MilpModel model = PLUGINS.load(program)) {
      return model.solve(Limits.NONE);
    }
  }

  private static void assertSame(Answer answer, Solution truth) {
    assertThat(answer.solution().status()).isEqualTo(truth.status());
    if (truth.hasValues()) {
      double tolerance = 2e-6 * Math.max(1, Math.abs(truth.objective()));
      assertThat(answer.objective()).isCloseTo(truth.objective(), within(tolerance));
      assertThat(answer.bound()).isCloseTo(truth.objective(), within(tolerance));
    }
  }

  /** Returns a well-scaled program, which is now and then infeasible or unbounded. */
  private static LinearProgram program(Random random, int size, boolean integers) {
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      boolean open = !integers && random.nextInt(size) < 3;
      columns.add(
          new Column(
              open && random.nextBoolean() ? -INFINITY : -2,
              open ? INFINITY : 3,
              random.nextInt(9) - 4,
              integers && j % 2 == 0));
    }
    List<Row> rows = new ArrayList<>();
    for (int i = random.nextInt(size); i >= 0; i--) {
      Row.Builder row = Row.builder();
      for (int k = 0; k < 3; k++) {
        row.add(random.nextInt(size), (random.nextInt(13) - 6) / 2.0);
      }
      double side = random.nextInt(12) - 8;
      rows.add(row.between(side, random.nextInt(size) < 2 ? side : INFINITY));
    }
    return new LinearProgram(columns, rows);
  }

  private static LinearProgram rescaled(LinearProgram program, Random random) {
    double[] units =
        random.ints(program.columns().size(), -6, 7).mapToDouble(k -> Math.pow(10, k)).toArray();
    List<Column> columns = new ArrayList<>();
    for (Column column : program.columns()) {
      double unit = units[columns.size()];
      columns.add(
          Column.continuous(column.lower() * unit, column.upper() * unit, column.cost() / unit));
    }
    List<Row> rows = new ArrayList<>();
    for (Row row : program.rows()) {
      double factor = Math.pow(10, random.nextInt(13) - 6);
      Row.Builder scaled = Row.builder();
      for (int k = 0; k < row.size(); k++) {
        scaled.add(row.column(k), factor * row.coefficient(k) / units[row.column(k)]);
      }
      rows.add(scaled.between(factor * row.lower(), factor * row.upper()));
    }
    return new LinearProgram(columns, rows);
  }
}
