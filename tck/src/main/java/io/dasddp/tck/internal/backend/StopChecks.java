package io.dasddp.tck.internal.backend;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.milp.Solution.Status;
import io.dasddp.api.plugin.Capability;
import io.dasddp.tck.internal.reference.BruteForce;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Threads;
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
    LoadedProgram.repeat(1, RandomPrograms::hard, bench -> solveHard(bench, loose)).accept(subject);
  }

  static void timeLimit(LoadedProgram bench) {
    for (Limits limits : List.of(BRIEF, new Limits(0, 0))) {
      long start = System.nanoTime();
      Status status = solveHard(bench, limits);
      double seconds = (System.nanoTime() - start) / 1e9;
      require(status != Status.INTERRUPTED, "solve ended INTERRUPTED, but nothing interrupted it");
      require(
          seconds < PATIENT.seconds(),
          "a solve limited to %s seconds took %s",
          limits.seconds(),
          seconds);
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
    Solution solution = bench.model().solve(bench.trial().note("limits", limits));
    SolutionChecks.requireHonest(solution, bench.program(), RandomPrograms.HARD_OPTIMUM, limits);
    return solution.status();
  }
}
