package io.dasddp.solver.highs.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.SolverException;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.milp.Solution.Status;
import io.dasddp.api.plugin.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HighsModelTest {
  private static final HighsBackend HIGHS = new HighsBackend();

  /** Minimise -3x - 2y with 2x + 2y <= 3 over binary x and y. */
  private static final LinearProgram KNAPSACK =
      new LinearProgram(
          List.of(new Column(0, 1, -3, true), new Column(0, 1, -2, true)),
          List.of(Row.builder().add(0, 2).add(1, 2).atMost(3)));

  @BeforeEach
  void needsTheShim() {
    assumeTrue(Library.hasShim(), "built without a compiler");
  }

  private static MilpModel load(LinearProgram program, Map<String, String> settings) {
    return HIGHS.load(program, Settings.of(HIGHS, settings));
  }

  @ParameterizedTest
  @CsvSource({
    "issue-2585.lp,false,-175.91",
    "issue-2585.lp,true,-175.91",
    "issue-2173.mps,false,-26770.808"
  })
  void solvesTheModelsThatPresolveGetsWrong(String file, String presolve, double optimum)
      throws IOException {
    try (MilpModel model = load(PublicModels.read(file), Map.of("presolve", presolve))) {
      Solution solution = model.solve(Limits.NONE);
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solution.objective()).isCloseTo(optimum, within(5e-3));
      assertThat(solution.bound()).isCloseTo(optimum, within(5e-3));
    }
  }

  @Test
  void relaxesSolvesAndFollowsChanges() {
    try (MilpModel model = load(KNAPSACK, Map.of())) {
      Solution relaxed = model.relax(Limits.NONE);
      assertThat(relaxed.objective()).isEqualTo(-4);
      assertThat(relaxed.rowDuals()).containsExactly(-1);
      assertThat(relaxed.reducedCosts()).containsExactly(new double[] {-1, 0}, within(1e-9));
      assertThat(model.solve(Limits.NONE).bound()).isEqualTo(-3);
      model.addRows(List.of(Row.builder().add(0, 1).add(1, 1).atLeast(1.75)));
      assertThat(model.relax(Limits.NONE).status()).isEqualTo(Status.INFEASIBLE);
      assertThat(model.solve(Limits.NONE).status()).isEqualTo(Status.INFEASIBLE);
      model.removeRows(new int[] {0});
      assertThat(model.relax(new Limits(10, 0)).objective()).isEqualTo(-5);
      model.setBounds(new int[] {1}, new double[] {0}, new double[] {POSITIVE_INFINITY});
      assertThat(model.relax(Limits.NONE).status()).isEqualTo(Status.UNBOUNDED);
      assertThat(model.solve(Limits.NONE).status()).isEqualTo(Status.UNBOUNDED);
    }
  }

  @Test
  void keepsEntriesThatHighsWouldDrop() {
    LinearProgram program =
        new LinearProgram(
            List.of(
                Column.continuous(1e8, 1e8, 0),
                Column.continuous(0, 1, 1),
                new Column(0, 1, 1, true)),
            List.of(Row.builder().add(0, -1e-10).add(1, 1).add(2, 1).atLeast(0)));
    try (MilpModel model = load(program, Map.of())) {
      assertThat(model.relax(Limits.NONE).objective()).isCloseTo(0.01, within(1e-9));
      assertThat(model.solve(Limits.NONE).objective()).isCloseTo(0.01, within(1e-9));
    }
  }

  @Test
  void aFailedOverrideDoesNotFallThrough() {
    Settings settings = Settings.of(HIGHS, Map.of("library", "missing/libhighs.so"));
    assertThat(HIGHS.whyUnusable(Settings.defaults(HIGHS))).isEmpty();
    assertThat(HIGHS.whyUnusable(settings).orElseThrow())
        .contains("highs.library", "missing/libhighs.so");
    assertThatThrownBy(() -> HIGHS.load(KNAPSACK, settings)).isInstanceOf(SolverException.class);
  }

  @ParameterizedTest
  @CsvSource({"no_such_option:1", "threads:4", "random_seed"})
  void refusesBadOptions(String options) {
    assertThatThrownBy(
            () -> {
              try (MilpModel model = load(KNAPSACK, Map.of("options", options))) {
                model.relax(Limits.NONE);
              }
            })
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("highs.options");
  }
}
