package io.dasddp.core.internal.lp;

import io.dasddp.api.SolverException;
import io.dasddp.api.milp.AbstractMilpModel;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.core.internal.run.Stop;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The checked layer behind the interface that plugins know. */
final class CheckedModel extends AbstractMilpModel {
  private final Solvers solvers;
  private @Nullable CheckedLp warm;
  private volatile boolean interrupted;

  CheckedModel(LinearProgram program, Solvers solvers) {
    super(program);
    this.solvers = solvers;
  }

  @Override
  protected void open() {}

  @Override
  protected void free() {
    if (warm != null) {
      warm.close();
      warm = null;
    }
  }

  @Override
  protected void pushColumns(List<Column> added) {
    free();
  }

  @Override
  protected void pushRows(List<Row> added) {
    change(lp -> added.forEach(row -> lp.addRow(row, false)));
  }

  @Override
  protected void pushRemoval(int[] removed) {
    change(lp -> lp.removeRows(removed));
  }

  @Override
  protected void pushBounds(int[] changed, double[] lower, double[] upper) {
    each(changed, (lp, k) -> lp.setBounds(changed[k], lower[k], upper[k]));
  }

  @Override
  protected void pushCosts(int[] changed, double[] costs) {
    each(changed, (lp, k) -> lp.setCost(changed[k], costs[k]));
  }

  @Override
  protected void pushRowBounds(int[] changed, double[] lower, double[] upper) {
    each(changed, (lp, k) -> lp.setRowBounds(changed[k], lower[k], upper[k]));
  }

  @Override
  protected void pushCoefficient(int row, int column, double value) {
    change(lp -> lp.replaceRow(row, program().rows().get(row)));
  }

  @Override
  protected Solution solveLp() {
    if (warm == null) {
      warm = solvers.load(program());
    }
    try {
      return warm.relax().solution();
    } catch (Unsettled e) {
      throw new SolverException(String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  protected Solution solveMilp(LinearProgram program, double gap) {
    Stop run = solvers.stop();
    AnytimeSolve found;
    try (Stop own =
        new Stop(
            Math.min(secondsLeft(), run.secondsLeft()), () -> interrupted || run.requested())) {
      found = AnytimeSolve.of(program, gap, solvers.until(own));
    }
    run.check();
    Answer answer = found.answer();
    if (!found.stopped()) {
      return answer.solution();
    }
    Solution.Status why = interrupted ? Solution.Status.INTERRUPTED : Solution.Status.TIME_LIMIT;
    return answer.solved()
        ? Solution.ofIncumbent(why, answer.objective(), answer.bound(), answer.values())
        : Solution.stopped(why, answer.bound());
  }

  @Override
  protected void signalStop(boolean raised) {
    interrupted = raised;
  }

  private void each(int[] changed, ObjIntConsumer<CheckedLp> edit) {
    change(lp -> IntStream.range(0, changed.length).forEach(k -> edit.accept(lp, k)));
  }

  private void change(Consumer<CheckedLp> edit) {
    if (warm != null) {
      edit.accept(warm);
    }
  }
}
