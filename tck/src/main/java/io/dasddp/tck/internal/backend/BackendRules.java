package io.dasddp.tck.internal.backend;

import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.plugin.Capability;
import io.dasddp.core.spi.Kind;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.rule.Rule;
import io.dasddp.tck.internal.rule.Violation;
import java.util.List;
import java.util.Set;

/** The contract of a MILP backend. */
public final class BackendRules {
  public static final Chapter<MilpBackend> CHAPTER =
      Chapter.of(
          Kind.SOLVER,
          Set.of(Capability.INTERRUPTIBLE),
          List.of(
              new Rule<>(
                  "B1",
                  "relax finds the optimum of the LP relaxation, and a feasible point of that cost.",
                  LoadedProgram.repeat(
                      60, RandomPrograms::solvable, LoadedProgram::requireRelaxed)),
              new Rule<>(
                  "B2",
                  "Each dual of relax is the objective's rate of change as its active bound rises.",
                  LoadedProgram.repeat(60, RandomPrograms::solvable, SolveChecks::duals)),
              new Rule<>(
                  "B3",
                  "The optimum of relax is basic.",
                  LoadedProgram.repeat(10, SolveChecks::flat, SolveChecks::basic)),
              new Rule<>(
                  "B4",
                  "solve finds the optimum of the MILP, and a feasible integral point of that cost.",
                  LoadedProgram.repeat(40, RandomPrograms::solvable, LoadedProgram::requireSolved)),
              new Rule<>(
                  "B5",
                  "Infeasible and unbounded programs are told apart, and end with those statuses.",
                  SolveChecks::statuses),
              new Rule<>(
                  "B6",
                  "Under a gap, the bound is proven and never the incumbent's cost, and OPTIMAL means that the gap is met.",
                  StopChecks::gap),
              new Rule<>(
                  "B7",
                  "A time limit ends the solve, with a proven bound and no false claim of optimality.",
                  LoadedProgram.repeat(1, RandomPrograms::hard, StopChecks::timeLimit)),
              new Rule<>(
                  "B8",
                  "A time limit counts only the solve that it is given to.",
                  LoadedProgram.repeat(1, RandomPrograms::hard, StopChecks::ownClock)),
              new Rule<>(
                  "B9",
                  "interrupt ends a running solve as INTERRUPTED, with a proven bound, exactly when INTERRUPTIBLE is declared.",
                  StopChecks::interruption),
              new Rule<>(
                  "B10",
                  "interrupt has no effect on a later solve.",
                  LoadedProgram.repeat(1, RandomPrograms::hard, StopChecks::staleInterruption)),
              new Rule<>(
                  "B11",
                  "An updated model gives the answers of a fresh one.",
                  LoadedProgram.repeat(40, RandomPrograms::solvable, UseChecks::updates)),
              new Rule<>("B12", "The same calls give the same answers.", UseChecks::repeatable),
              new Rule<>(
                  "B13",
                  "Arrays given to a model are neither changed nor kept, and a later solve leaves a solution alone.",
                  LoadedProgram.repeat(10, RandomPrograms::solvable, UseChecks::arrays)),
              new Rule<>(
                  "B14",
                  "A bad position or number is refused, and leaves the model as it was.",
                  LoadedProgram.repeat(5, RandomPrograms::solvable, UseChecks::badArguments)),
              new Rule<>(
                  "B15",
                  "A closed model refuses use with IllegalStateException, but may be closed or interrupted again.",
                  LoadedProgram.repeat(1, SolveChecks::flat, UseChecks::closing)),
              new Rule<>(
                  "B16",
                  "A model may pass between threads, and different models may solve at once.",
                  UseChecks::threads),
              new Rule<>(
                  "B17",
                  "The solver's version is reported.",
                  subject ->
                      Violation.require(
                          !subject.plugin().version(subject.settings()).isBlank(),
                          "the version is blank")),
              new Rule<>(
                  "B18",
                  "Numbers from 1e-6 to 1e10 keep their size and digits, whether they are loaded or set later.",
                  WideChecks::numbers),
              new Rule<>(
                  "B19",
                  "B1, B2 and B4 hold with hundreds of columns, also once these are reordered, rescaled and shifted.",
                  WideChecks::large),
              new Rule<>(
                  "B20",
                  "Models that are open at once do not affect one another.",
                  WideChecks::independent),
              new Rule<>(
                  "B21", "A time limit ends relax too, with a proven bound.", StopChecks::lpLimit),
              Rule.onFile(
                  "B22",
                  "On the given model, training with every solve sent to the backend agrees with the default run.",
                  WideChecks::onModel)));

  private BackendRules() {}
}
