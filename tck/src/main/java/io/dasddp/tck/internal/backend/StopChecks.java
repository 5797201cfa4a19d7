package io.dasddp.tck.internal.backend;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.milp.Solution.Status;
import io.dasddp.api.plugin.Capability;
import io.dasddp.tck.internal.reference.BruteForce;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Threads;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.rule.Violation;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** What solves must give when a gap, a time limit or an interruption ends them early. */
final class StopChecks {
  private static final Limits BRIEF = new Limits(0.2, 0);

  /** Far longer than any prompt reaction takes, even on a busy machine. */
  private static final Limits PATIENT = new Limits(20, 0);

  /** Some solvers count whole seconds. */
  private static final double COARSEST_CLOCK = 2;

  private static final int SLOW_LP_SIZE = 2000;
  private static final int SLOW_LP_ENTRIES = 20;

  private StopChecks() {}

  static void gap(PluginUnderTest<MilpBackend> subject) {
    Limits loose = new Limits(2, 0.5);
    LoadedProgram.repeat(
            10,
            RandomPrograms::solvable,
            bench ->
                SolutionChecks.requireHonest(
                    bench.model().solve(loose),
                    bench.program(),
                    BruteForce.minimum(bench.program()),
                    loose))
        .accept(subject);
    Trial.repeat(3, trial -> tightGap(subject, trial));
    LoadedProgram.repeat(1, RandomPrograms::hard, bench -> solveHard(bench, loose)).accept(subject);
  }

  /** A large constant brings poor incumbents within a solver's default gap. */
  private static void tightGap(PluginUnderTest<MilpBackend> subject, Trial trial) {
    KnownProgram knapsack = KnownProgram.knapsack(trial);
    LoadedProgram.once(
            subject,
            any -> trial.note("program", knapsack.program()),
            bench ->
                SolutionChecks.requireHonest(
                    bench.model().solve(Limits.NONE),
                    bench.program(),
                    knapsack.optimum(),
                    Limits.NONE))
        .accept(trial);
  }

  static void lpLimit(PluginUnderTest<MilpBackend> subject) {
    Trial.run(
        0,
        trial -> {
          KnownProgram slow =
              KnownProgram.planted(trial, SLOW_LP_SIZE, SLOW_LP_SIZE, SLOW_LP_ENTRIES, 0);
          trial.note(
              "program",
              "an LP of "
                  + SLOW_LP_SIZE
                  + " rows and columns that takes seconds, with the optimum "
                  + slow.optimum());
          LoadedProgram.once(
                  subject,
                  any -> slow.program(),
                  bench -> {
                    for (Limits limits : List.of(new Limits(0, 0), new Limits(0.05, 0))) {
                      long start = System.nanoTime();
                      Solution solution = bench.limited(MilpModel::relax, limits);
                      double seconds = (System.nanoTime() - start) / 1e9;
                      require(
                          solution.status() == Status.TIME_LIMIT
                              || (solution.status() == Status.OPTIMAL && seconds < COARSEST_CLOCK),
                          "relax ended %s after %s seconds",
                          solution.status(),
                          seconds);
                      require(
                          solution.bound()
                              <= slow.optimum() + 10 * Violation.tolerance(slow.optimum()),
                          "the bound %s is above the optimum",
                          solution.bound());
                      if (solution.status() == Status.OPTIMAL) {
                        SolutionChecks.requireExact(
                            "relax", solution, slow.program(), slow.optimum(), false);
                      }
                    }
                  })
              .accept(trial);
        });
  }

  static void timeLimit(LoadedProgram bench) {
    for (Limits limits : List.of(BRIEF, new Limits(0, 0))) {
      require(
          solveHard(bench, limits) != Status.INTERRUPTED,
          "solve ended INTERRUPTED, but nothing interrupted it");
    }
  }

  static void ownClock(LoadedProgram bench) {
    solveHard(bench, BRIEF);
    // One of several tries is enough, since a busy machine can stall any single one.
    require(
        IntStream.range(0, 10)
            .anyMatch(
                k ->
                    bench.model().relax(new Limits(BRIEF.seconds() / 2, 0)).status()
                        == Status.OPTIMAL),
        "after a solve of %s seconds, a tiny LP never ended OPTIMAL within half that time",
        BRIEF.seconds());
  }

  static void interruption(PluginUnderTest<MilpBackend> subject) {
    boolean declared = subject.declares(Capability.INTERRUPTIBLE);
    LoadedProgram.repeat(
            1,
            RandomPrograms::hard,
            bench -> {
              Status status = solveInterrupted(bench, declared ? PATIENT : BRIEF);
              require(
                  (status == Status.INTERRUPTED) == declared,
                  "an interrupted solve ended %s, and INTERRUPTIBLE is %s",
                  status,
                  declared ? "declared" : "not declared");
            })
        .accept(subject);
  }

  static void staleInterruption(LoadedProgram bench) {
    bench.model().interrupt();
    bench.requireRelaxed();
    solveInterrupted(bench, BRIEF);
    require(
        solveHard(bench, BRIEF) != Status.INTERRUPTED,
        "the solve after an interrupted one also ended INTERRUPTED");
    bench.requireRelaxed();
  }

  private static Status solveInterrupted(LoadedProgram bench, Limits limits) {
    CountDownLatch ended = new CountDownLatch(1);
    Future<Boolean> interrupter =
        Threads.start(
            () -> {
              while (!ended.await(50, TimeUnit.MILLISECONDS)) {
                bench.model().interrupt();
              }
              return true;
            });
    try {
      return solveHard(bench, limits);
    } finally {
      ended.countDown();
      Threads.await(interrupter);
    }
  }

  private static Status solveHard(LoadedProgram bench, Limits limits) {
    Solution solution = bench.limited(MilpModel::solve, limits);
    SolutionChecks.requireHonest(solution, bench.program(), RandomPrograms.HARD_OPTIMUM, limits);
    return solution.status();
  }
}
