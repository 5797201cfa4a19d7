package io.dasddp.solver.cplex.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ilog.cplex.IloCplex;
import io.dasddp.api.SolverException;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.plugin.Settings;
import io.dasddp.solver.highs.internal.HighsBackend;
import io.dasddp.tck.BackendContract;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs the kit's backend rules on the stand-in for the ilog classes. */
class CplexBackendTest extends BackendContract {
  @Override
  protected MilpBackend plugin() {
    return new CplexBackend();
  }

  @BeforeEach
  void theStandInNeedsHighs() {
    MilpBackend highs = new HighsBackend();
    assumeTrue(highs.whyUnusable(Settings.defaults(highs)).isEmpty(), "built without a compiler");
  }

  @Test
  void explainsTheCommunityLimitAndEndsEveryInstance() {
    IloCplex.COMMUNITY.set(true);
    int live = IloCplex.LIVE.get();
    LinearProgram program = new LinearProgram(List.of(Column.continuous(0, 1, 1)), List.of());
    try (MilpModel model = plugin().load(program, Settings.defaults(plugin()))) {
      assertThat(model.relax(Limits.NONE).objective()).isZero();
      model.addRows(Collections.nCopies(1001, Row.builder().add(0, 1).atLeast(0)));
      assertThatThrownBy(() -> model.relax(Limits.NONE))
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("cuts count as rows");
    } finally {
      IloCplex.COMMUNITY.set(false);
    }
    assertThat(IloCplex.LIVE).hasValue(live);
  }

  @Test
  void looksInEachLoaderAndSaysWhatIsMissing() {
    ClassLoader without = ClassLoader.getPlatformClassLoader();
    assertThat(
            CplexBackend.bind(without, getClass().getClassLoader())
                .constant("IloCplex$Param.Threads"))
        .isSameAs(IloCplex.Param.Threads);
    assertThatThrownBy(() -> CplexBackend.bind(null, without))
        .hasMessageContaining("--plugin-path");
  }
}
