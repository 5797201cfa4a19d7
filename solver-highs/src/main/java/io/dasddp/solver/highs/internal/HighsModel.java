package io.dasddp.solver.highs.internal;

import io.dasddp.api.SolverException;
import io.dasddp.api.milp.AbstractMilpModel;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.milp.Solution.Status;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A warm LP in HiGHS. A MILP gains nothing from an earlier run and would cost the LP its basis, so
 * each is solved in an instance of its own.
 */
final class HighsModel extends AbstractMilpModel {
  private final long library;
  private final Options options;
  private final ByteBuffer stopFlag = ByteBuffer.allocateDirect(1);
  private @Nullable HighsInstance warm;

  HighsModel(long library, Options options, LinearProgram program) {
    super(program);
    this.library = library;
    this.options = options;
  }

  @Override
  protected void open() {
    warm = new HighsInstance(library, stopFlag, options.lp());
  }

  @Override
  protected void free() {
    lp().close();
  }

  @Override
  protected void pushColumns(List<Column> added) {
    lp().addColumns(added);
  }

  @Override
  protected void pushRows(List<Row> added) {
    lp().addRows(added);
  }

  @Override
  protected void pushRemoval(int[] removed) {
    lp().removeRows(removed);
  }

  @Override
  protected void pushBounds(int[] changed, double[] lower, double[] upper) {
    Shim.setBounds(lp().handle(), false, changed, lower, upper);
  }

  @Override
  protected void pushCosts(int[] changed, double[] costs) {
    Shim.setCosts(lp().handle(), changed, costs);
  }

  @Override
  protected void pushRowBounds(int[] changed, double[] lower, double[] upper) {
    Shim.setBounds(lp().handle(), true, changed, lower, upper);
  }

  @Override
  protected void pushCoefficient(int row, int column, double value) {
    Shim.setCoefficient(lp().handle(), row, column, value);
  }

  @Override
  protected void signalStop(boolean raised) {
    stopFlag.put(0, (byte) (raised ? 1 : 0));
  }

  /** Tries warm, then cold, then with presolve, then by the primal simplex method. */
  @Override
  protected Solution solveLp() {
    HighsInstance lp = lp();
    Optional<Solution> answer = lpAnswer(lp, lp.run(secondsLeft()));
    if (answer.isPresent()) {
      return answer.get();
    }
    Shim.clearSolver(lp.handle());
    Ending cold = lp.run(secondsLeft());
    return lpAnswer(lp, cold).orElseGet(() -> solveLpAnotherWay(cold == Ending.INFEASIBLE));
  }

  private Solution solveLpAnotherWay(boolean calledInfeasible) {
    boolean suspected = calledInfeasible;
    for (Map<String, String> changes : Options.LP_RESCUES) {
      try (HighsInstance rescue = new HighsInstance(library, stopFlag, options.lp())) {
        changes.forEach(rescue::setOption);
        fill(rescue, program());
        Ending ending = rescue.run(secondsLeft());
        if (ending == Ending.INFEASIBLE && suspected) {
          return Solution.infeasible();
        }
        suspected |= ending == Ending.INFEASIBLE;
        Optional<Solution> answer = lpAnswer(rescue, ending);
        if (answer.isPresent()) {
          return answer.get();
        }
      }
    }
    throw failure("an LP");
  }

  private Optional<Solution> lpAnswer(HighsInstance lp, Ending ending) {
    return switch (ending) {
      case OPTIMAL -> lp.lpOptimum();
      case INFEASIBLE ->
          lp.dualRay().filter(ray -> Farkas.proves(program(), ray)).map(Solution::infeasible);
      case UNBOUNDED_OR_INFEASIBLE -> Optional.of(Solution.unbounded());
      case TIME_LIMIT -> Optional.of(Solution.stopped(Status.TIME_LIMIT, Double.NEGATIVE_INFINITY));
      case INTERRUPTED ->
          Optional.of(Solution.stopped(Status.INTERRUPTED, Double.NEGATIVE_INFINITY));
      case FAILED -> Optional.empty();
    };
  }

  /** Switches presolve, then tightens the tolerance. "Infeasible" needs two runs that agree. */
  @Override
  protected Solution solveMilp(LinearProgram program, double gap) {
    boolean suspected = false;
    for (int attempt = 0; attempt < 3; attempt++) {
      try (HighsInstance milp = new HighsInstance(library, stopFlag, options.milp(program))) {
        milp.setOption("presolve", options.milpPresolve() != (attempt == 1) ? "on" : "off");
        if (attempt == 2) {
          milp.setOption("presolve", "off");
          milp.setOption("mip_feasibility_tolerance", "1e-7");
        }
        Ending ending = runMilp(milp, program, gap);
        if (ending == Ending.INFEASIBLE && suspected) {
          return Solution.infeasible();
        }
        suspected |= ending == Ending.INFEASIBLE;
        Optional<Solution> answer = milpAnswer(milp, ending);
        if (answer.isPresent()) {
          return answer.get();
        }
      }
    }
    throw failure("a MILP");
  }

  private Ending runMilp(HighsInstance milp, LinearProgram program, double gap) {
    milp.setOption("mip_rel_gap", Double.toString(gap));
    milp.setOption("mip_abs_gap", Double.toString(gap));
    // The MILP solver also uses this option as its epsilon, so it is lowered only when it matters.
    if (program.rows().stream().anyMatch(HighsModel::hasSmallEntry)) {
      milp.setOption(Options.KEEP_SMALL_ENTRIES.getKey(), Options.KEEP_SMALL_ENTRIES.getValue());
    }
    fill(milp, program);
    Shim.setIntegrality(
        milp.handle(), program.columns().stream().mapToInt(c -> c.integer() ? 1 : 0).toArray());
    return milp.run(secondsLeft());
  }

  private static Optional<Solution> milpAnswer(HighsInstance milp, Ending ending) {
    return switch (ending) {
      case OPTIMAL ->
          Optional.of(milp.milpResult(Status.OPTIMAL))
              .filter(s -> s.hasValues() && Double.isFinite(s.bound()));
      case UNBOUNDED_OR_INFEASIBLE -> Optional.of(Solution.unbounded());
      case TIME_LIMIT -> Optional.of(milp.milpResult(Status.TIME_LIMIT));
      case INTERRUPTED -> Optional.of(milp.milpResult(Status.INTERRUPTED));
      case INFEASIBLE, FAILED -> Optional.empty();
    };
  }

  private static boolean hasSmallEntry(Row row) {
    return IntStream.range(0, row.size()).anyMatch(k -> Math.abs(row.coefficient(k)) <= 1e-9);
  }

  private static void fill(HighsInstance instance, LinearProgram program) {
    instance.addColumns(program.columns());
    instance.addRows(program.rows());
  }

  private static SolverException failure(String what) {
    return new SolverException(
        "HiGHS failed on "
            + what
            + " in every way tried; rescale the model so that its numbers are closer in size, or choose another solver");
  }

  private HighsInstance lp() {
    return Objects.requireNonNull(warm);
  }
}
