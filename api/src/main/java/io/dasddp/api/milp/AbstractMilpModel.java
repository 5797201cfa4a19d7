package io.dasddp.api.milp;

import io.dasddp.api.SolverException;
import io.dasddp.api.milp.Solution.Status;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A base for solver adapters. It checks arguments, keeps its own copy of the program, counts the
 * time, settles "unbounded or infeasible", and rebuilds the solver's copy once when a solve fails.
 *
 * <p>The solver's copy is made at the first solve that needs it. The {@code push} methods are
 * called only while it exists, with valid arguments that are not empty. Solvers take 1e20 for
 * infinity, so a cost of that size, or a bound that demands it, is refused with {@link
 * IllegalArgumentException}.
 */
public abstract class AbstractMilpModel implements MilpModel {
  private final Mirror mirror;
  private final Object interruption = new Object();
  private boolean running;
  private boolean interrupted;
  private boolean loaded;
  private boolean closed;
  private long started;
  private double seconds;

  /** Starts from a program, without calling the solver. */
  protected AbstractMilpModel(LinearProgram program) {
    mirror = new Mirror(program);
  }

  /** Creates an empty program in the solver. */
  protected abstract void open();

  /** Frees what {@link #open} created. */
  protected abstract void free();

  /** Appends columns to the solver's copy, all as continuous ones. */
  protected abstract void pushColumns(List<Column> added);

  /** Appends rows to the solver's copy. */
  protected abstract void pushRows(List<Row> added);

  /** Removes rows from the solver's copy. */
  protected abstract void pushRemoval(int[] removed);

  /** Sets the bounds of columns in the solver's copy. */
  protected abstract void pushBounds(int[] changed, double[] lower, double[] upper);

  /** Sets costs in the solver's copy. */
  protected abstract void pushCosts(int[] changed, double[] costs);

  /** Sets the bounds of rows in the solver's copy. */
  protected abstract void pushRowBounds(int[] changed, double[] lower, double[] upper);

  /** Sets one entry in the solver's copy. */
  protected abstract void pushCoefficient(int row, int column, double value);

  /**
   * Solves the solver's copy, which has a column at least, within {@link #secondsLeft}. It may
   * answer {@link Solution#unbounded} for "unbounded or infeasible".
   */
  protected abstract Solution solveLp();

  /**
   * Solves a program that has an integer column, within {@link #secondsLeft}. It may answer {@link
   * Solution#unbounded} for "unbounded or infeasible".
   *
   * @param program the model as it stands, with the bounds of integer columns rounded inward; call
   *     {@link #load} to work on the solver's copy instead
   */
  protected abstract Solution solveMilp(LinearProgram program, double gap);

  /**
   * Raises or lowers the solver's request to stop. It is raised from any thread, only during a
   * solve, and lowered before that solve returns.
   */
  protected abstract void signalStop(boolean raised);

  /** Returns the model as it stands. */
  protected final LinearProgram program() {
    return new LinearProgram(mirror.columns, mirror.rows);
  }

  /** Returns the time that the running solve has left, or positive infinity. */
  protected final double secondsLeft() {
    return Math.max(0, seconds - (System.nanoTime() - started) / 1e9);
  }

  /** Makes the solver's copy, unless it exists. */
  protected final void load() {
    if (!loaded) {
      open();
      loaded = true;
      push(mirror.columns.size(), () -> pushColumns(mirror.columns));
      push(mirror.rows.size(), () -> pushRows(mirror.rows));
    }
  }

  @Override
  public final void addColumns(List<Column> added) {
    checkOpen();
    mirror.addColumns(added);
    push(added.size(), () -> pushColumns(added));
  }

  @Override
  public final void addRows(List<Row> added) {
    checkOpen();
    mirror.addRows(added);
    push(added.size(), () -> pushRows(added));
  }

  @Override
  public final void removeRows(int[] removed) {
    checkOpen();
    mirror.removeRows(removed);
    push(removed.length, () -> pushRemoval(removed));
  }

  @Override
  public final void setBounds(int[] changed, double[] lower, double[] upper) {
    checkOpen();
    int differing = mirror.setBounds(changed, lower, upper);
    push(differing, () -> pushBounds(changed, lower, upper));
  }

  @Override
  public final void setCosts(int[] changed, double[] costs) {
    checkOpen();
    mirror.setCosts(changed, costs);
    push(changed.length, () -> pushCosts(changed, costs));
  }

  @Override
  public final void setRowBounds(int[] changed, double[] lower, double[] upper) {
    checkOpen();
    mirror.setRowBounds(changed, lower, upper);
    push(changed.length, () -> pushRowBounds(changed, lower, upper));
  }

  @Override
  public final void setCoefficient(int row, int column, double value) {
    checkOpen();
    mirror.setCoefficient(row, column, value);
    push(1, () -> pushCoefficient(row, column, value));
  }

  @Override
  public final void setInteger(int column, boolean integer) {
    checkOpen();
    mirror.setInteger(column, integer);
  }

  @Override
  public final Solution relax(Limits limits) {
    return run(false, limits);
  }

  @Override
  public final Solution solve(Limits limits) {
    return run(mirror.columns.stream().anyMatch(Column::integer), limits);
  }

  @Override
  public final void interrupt() {
    synchronized (interruption) {
      if (running) {
        interrupted = true;
        signalStop(true);
      }
    }
  }

  @Override
  public final void close() {
    closed = true;
    unload();
  }

  private Solution run(boolean integral, Limits limits) {
    checkOpen();
    started = System.nanoTime();
    seconds = limits.seconds();
    synchronized (interruption) {
      running = true;
    }
    try {
      Solution solution = attemptTwice(integral, limits.gap());
      return solution.status() == Status.UNBOUNDED ? unboundedIfFeasible(integral) : solution;
    } finally {
      synchronized (interruption) {
        running = false;
        if (interrupted) {
          interrupted = false;
          signalStop(false);
        }
      }
    }
  }

  private Solution attemptTwice(boolean integral, double gap) {
    try {
      return attempt(integral, gap);
    } catch (SolverException first) {
      unload();
      return attempt(integral, gap);
    }
  }

  private Solution attempt(boolean integral, double gap) {
    if (mirror.columns.isEmpty()) {
      double[] none = {};
      return mirror.rows.stream().allMatch(row -> row.violation(none) <= 1e-9)
          ? Solution.ofLp(0, none, new double[mirror.rows.size()], none)
          : Solution.infeasible();
    }
    if (secondsLeft() == 0) {
      return Solution.stopped(Status.TIME_LIMIT, Double.NEGATIVE_INFINITY);
    }
    if (!integral) {
      load();
      return solveLp();
    }
    return mirror.rounded().map(program -> solveMilp(program, gap)).orElseGet(Solution::infeasible);
  }

  /** Without costs a program cannot be unbounded, so its status tells the two cases apart. */
  private Solution unboundedIfFeasible(boolean integral) {
    int[] all = IntStream.range(0, mirror.columns.size()).toArray();
    double[] costs = mirror.columns.stream().mapToDouble(Column::cost).toArray();
    setCosts(all, new double[all.length]);
    try {
      Status status = attemptTwice(integral, 0).status();
      return switch (status) {
        case OPTIMAL -> Solution.unbounded();
        case INFEASIBLE, UNBOUNDED -> Solution.infeasible();
        case TIME_LIMIT, INTERRUPTED -> Solution.stopped(status, Double.NEGATIVE_INFINITY);
      };
    } finally {
      setCosts(all, costs);
    }
  }

  /** A change that fails half-way would leave the two copies unequal, so it drops the solver's. */
  private void push(int count, Runnable change) {
    if (loaded && count > 0) {
      try {
        change.run();
      } catch (RuntimeException e) {
        unload();
        throw e;
      }
    }
  }

  private void unload() {
    if (loaded) {
      loaded = false;
      free();
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the model is closed");
    }
  }
}
