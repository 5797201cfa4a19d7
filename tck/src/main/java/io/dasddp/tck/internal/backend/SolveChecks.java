package io.dasddp.tck.internal.backend;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.Row;
import io.dasddp.tck.internal.reference.BruteForce;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What single solves without limits must give. */
final class SolveChecks {
  private SolveChecks() {}

  static void duals(LoadedProgram bench) {
    SolutionChecks.requireDuals(bench.model().relax(Limits.NONE), bench.program());
  }

  /** Draws a bounded program whose costs are zero, so that its whole feasible set is optimal. */
  static LinearProgram flat(Trial trial) {
    int size = trial.size(2, 6);
    Row.Builder row = Row.builder();
    IntStream.range(0, size).forEach(j -> row.add(j, trial.between(2, 5)));
    return trial.note(
        "program",
        new LinearProgram(
            Collections.nCopies(size, Column.continuous(0, 1, 0)),
            List.of(row.equalTo(trial.between(1, 3)))));
  }

  static void basic(LoadedProgram bench) {
    double[] point = bench.model().relax(Limits.NONE).values();
    long inside = Arrays.stream(point).filter(x -> x > 1e-6 && x < 1 - 1e-6).count();
    require(
        inside <= 1,
        "%s columns of %s are strictly between their bounds, with only one row",
        inside,
        point);
  }

  static void statuses(PluginUnderTest<MilpBackend> subject) {
    Consumer<LoadedProgram> check =
        bench -> {
          bench.requireRelaxed();
          bench.requireSolved();
        };
    LoadedProgram.repeat(
            20,
            trial ->
                Stream.generate(() -> RandomPrograms.any(trial))
                    .filter(p -> Double.isInfinite(BruteForce.minimum(p)))
                    .findFirst()
                    .orElseThrow(),
            check)
        .accept(subject);
    // A ray of falling cost, in programs with no feasible point and with no whole one.
    for (double target : new double[] {3, 1}) {
      LinearProgram program =
          new LinearProgram(
              List.of(new Column(0, 1, 0, true), Column.continuous(0, RandomPrograms.INFINITY, -1)),
              List.of(Row.builder().add(0, 2).equalTo(target)));
      LoadedProgram.repeat(1, trial -> trial.note("program", program), check).accept(subject);
    }
  }
}
