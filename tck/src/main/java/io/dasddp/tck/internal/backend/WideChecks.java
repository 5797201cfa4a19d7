package io.dasddp.tck.internal.backend;

import static io.dasddp.tck.internal.rule.Violation.require;
import static io.dasddp.tck.internal.rule.Violation.requireClose;

import io.dasddp.api.Attitude;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.tck.internal.rule.Inapplicable;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.training.UserModel;
import java.util.List;

/** What a backend must do with numbers of any size, with many columns, and with several models. */
final class WideChecks {
  private static final double INFINITY = RandomPrograms.INFINITY;
  private static final int[] FIRST = {0};

  /** A program in which one number alone decides the first column's optimal value. */
  private record Probe(Column column, Row row, double optimal) {
    /** The second column is integer, so that solve takes the path of a MILP. */
    LinearProgram program() {
      return new LinearProgram(List.of(column, new Column(0, 1, 0, true)), List.of(row));
    }
  }

  private WideChecks() {}

  static void numbers(PluginUnderTest<MilpBackend> subject) {
    Probe tame = new Probe(Column.continuous(0, 1, -1), row(1).atMost(2), 1);
    Trial.each(
        List.of(1.0, 1e3, 1e-3, 1e6, 1e-6, 1e8, 1e10),
        (trial, size) -> {
          for (Probe probe : probes(size * trial.real(2, 4))) {
            trial.note("program", probe.program());
            trial.note("how", "loaded");
            LoadedProgram.once(
                    subject, any -> probe.program(), bench -> check(bench.model(), probe))
                .accept(trial);
            trial.note("how", "set by setBounds, setCosts, setCoefficient and setRowBounds");
            LoadedProgram.once(
                    subject,
                    any -> tame.program(),
                    bench -> {
                      MilpModel model = bench.model();
                      model.relax(Limits.NONE);
                      model.setBounds(
                          FIRST,
                          new double[] {probe.column.lower()},
                          new double[] {probe.column.upper()});
                      model.setCosts(FIRST, new double[] {probe.column.cost()});
                      model.setCoefficient(0, 0, probe.row.coefficient(0));
                      model.setRowBounds(
                          FIRST,
                          new double[] {probe.row.lower()},
                          new double[] {probe.row.upper()});
                      check(model, probe);
                    })
                .accept(trial);
          }
        });
  }

  private static List<Probe> probes(double number) {
    double reach = Math.max(1, 1 / number);
    return List.of(
        new Probe(Column.continuous(0, number, -1), row(1).atLeast(-1), number),
        new Probe(Column.continuous(-number, 0, 1), row(1).atMost(1), -number),
        new Probe(Column.continuous(0, INFINITY, -1), row(1).atMost(number), number),
        new Probe(Column.continuous(-INFINITY, 0, 1), row(1).atLeast(-number), -number),
        new Probe(Column.continuous(0, INFINITY, -number), row(1).atMost(reach), reach),
        new Probe(Column.continuous(0, INFINITY, -1), row(number).atMost(number * reach), reach));
  }

  private static Row.Builder row(double coefficient) {
    return Row.builder().add(0, coefficient);
  }

  private static void check(MilpModel model, Probe probe) {
    check("relax", model.relax(Limits.NONE), probe);
    check("solve", model.solve(Limits.NONE), probe);
  }

  private static void check(String call, Solution solution, Probe probe) {
    require(
        solution.status() == Solution.Status.OPTIMAL,
        "%s ended %s, but should end OPTIMAL",
        call,
        solution.status());
    double optimum = probe.column.cost() * probe.optimal;
    requireClose(
        "after " + call + ", c0",
        solution.values()[0],
        probe.optimal,
        1e-6 + 1e-8 * Math.abs(probe.optimal));
    requireClose(
        "the objective of " + call, solution.objective(), optimum, 1e-6 + 1e-8 * Math.abs(optimum));
    requireClose(
        "the bound of " + call, solution.bound(), optimum, 1e-6 + 1e-8 * Math.abs(optimum));
  }

  static void large(PluginUnderTest<MilpBackend> subject) {
    Trial.each(
        List.of(3, 12, 40, 300),
        (trial, width) -> {
          KnownProgram plain =
              KnownProgram.planted(trial, width, 2 * width / 3, 3, Math.min(5, width / 3));
          for (KnownProgram known : List.of(plain, plain.disguised(trial))) {
            LoadedProgram.once(
                    subject,
                    any -> trial.note("program", known.program()),
                    bench -> {
                      Solution relaxed = bench.model().relax(Limits.NONE);
                      SolutionChecks.requireExact(
                          "relax", relaxed, known.program(), known.optimum(), false);
                      SolutionChecks.requireDuals(relaxed, known.program());
                      SolutionChecks.requireExact(
                          "solve",
                          bench.model().solve(Limits.NONE),
                          known.program(),
                          known.optimum(),
                          true);
                    })
                .accept(trial);
          }
        });
  }

  /**
   * Changes and solves two models in turn, and goes on with the first once the second is closed.
   */
  static void independent(PluginUnderTest<MilpBackend> subject) {
    LoadedProgram.repeat(
            4,
            RandomPrograms::solvable,
            first -> {
              ModelEditor one = first.editor();
              first.trial().note("in use", "two models, in turn");
              LoadedProgram.once(
                      subject,
                      RandomPrograms::solvable,
                      second -> {
                        ModelEditor other = second.editor();
                        for (int step = 0; step < 4; step++) {
                          one.step();
                          other.step();
                        }
                      })
                  .accept(first.trial());
              one.step();
            })
        .accept(subject);
  }

  static void onModel(PluginUnderTest<MilpBackend> subject) {
    if (subject.watchdog().overran()) {
      throw new Inapplicable("an earlier solve ignored its time limit");
    }
    UserModel.of(subject)
        .compare(
            Attitude.NEUTRAL,
            options ->
                options
                    .withSolver(subject.plugin().id())
                    .withSetting("engine.resolver", "off")
                    .withSetting("engine.node-limit", "0"));
  }
}
