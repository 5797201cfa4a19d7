package io.dasddp.api.milp;

import io.dasddp.api.SolverException;
import io.dasddp.api.milp.Solution.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
  private static final double HUGE = 1e20;

  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Object interruption = new Object();
  private boolean running;
  private boolean interrupted;
  private boolean loaded;
  private boolean closed;
  private long started;
  private double seconds;

  /** Starts from a program, without calling the solver. */
  protected AbstractMilpModel(LinearProgram program) {
    program.columns().forEach(AbstractMilpModel::checkSize);
    program.rows().forEach(row -> checkSize(row.lower(), row.upper()));
    columns.addAll(program.columns());
    rows.addAll(program.rows());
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
    return new LinearProgram(columns, rows);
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
      push(columns.size(), () -> pushColumns(columns));
      push(rows.size(), () -> pushRows(rows));
    }
  }

  @Override
  public final void addColumns(List<Column> added) {
    checkOpen();
    added.forEach(AbstractMilpModel::checkSize);
    columns.addAll(added);
    push(added.size(), () -> pushColumns(added));
  }

  @Override
  public final void addRows(List<Row> added) {
    checkOpen();
    for (Row row : added) {
      if (row.size() > 0) {
        Objects.checkIndex(row.column(row.size() - 1), columns.size());
      }
      checkSize(row.lower(), row.upper());
    }
    rows.addAll(added);
    push(added.size(), () -> pushRows(added));
  }

  @Override
  public final void removeRows(int[] removed) {
    checkPositions(removed, rows.size());
    int kept = 0;
    for (int i = 0, next = 0; i < rows.size(); i++) {
      if (next < removed.length && removed[next] == i) {
        next++;
      } else {
        rows.set(kept++, rows.get(i));
      }
    }
    rows.subList(kept, rows.size()).clear();
    push(removed.length, () -> pushRemoval(removed));
  }

  @Override
  public final void setBounds(int[] changed, double[] lower, double[] upper) {
    checkPositions(changed, columns.size());
    checkRanges(changed, lower, upper);
    int differing = 0;
    for (int k = 0; k < changed.length; k++) {
      Column old = columns.get(changed[k]);
      if (old.lower() != lower[k] || old.upper() != upper[k]) {
        columns.set(changed[k], new Column(lower[k], upper[k], old.cost(), old.integer()));
        differing++;
      }
    }
    push(differing, () -> pushBounds(changed, lower, upper));
  }

  @Override
  public final void setCosts(int[] changed, double[] costs) {
    checkPositions(changed, columns.size());
    checkLength(changed, costs);
    for (double cost : costs) {
      checkCost(cost);
    }
    for (int k = 0; k < changed.length; k++) {
      Column old = columns.get(changed[k]);
      columns.set(changed[k], new Column(old.lower(), old.upper(), costs[k], old.integer()));
    }
    push(changed.length, () -> pushCosts(changed, costs));
  }

  @Override
  public final void setRowBounds(int[] changed, double[] lower, double[] upper) {
    checkPositions(changed, rows.size());
    checkRanges(changed, lower, upper);
    for (int k = 0; k < changed.length; k++) {
      rows.set(changed[k], entriesExcept(rows.get(changed[k]), -1).between(lower[k], upper[k]));
    }
    push(changed.length, () -> pushRowBounds(changed, lower, upper));
  }

  @Override
  public final void setCoefficient(int row, int column, double value) {
    checkOpen();
    Objects.checkIndex(column, columns.size());
    Row old = rows.get(row);
    rows.set(row, entriesExcept(old, column).add(column, value).between(old.lower(), old.upper()));
    push(1, () -> pushCoefficient(row, column, value));
  }

  @Override
  public final void setInteger(int column, boolean integer) {
    checkOpen();
    Column old = columns.get(column);
    columns.set(column, new Column(old.lower(), old.upper(), old.cost(), integer));
  }

  @Override
  public final Solution relax(Limits limits) {
    return run(false, limits);
  }

  @Override
  public final Solution solve(Limits limits) {
    return run(columns.stream().anyMatch(Column::integer), limits);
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
    if (columns.isEmpty()) {
      double[] none = {};
      return rows.stream().allMatch(row -> row.violation(none) <= 1e-9)
          ? Solution.ofLp(0, none, new double[rows.size()], none)
          : Solution.infeasible();
    }
    if (secondsLeft() == 0) {
      return Solution.stopped(Status.TIME_LIMIT, Double.NEGATIVE_INFINITY);
    }
    if (!integral) {
      load();
      return solveLp();
    }
    List<Column> rounded = new ArrayList<>(columns.size());
    for (Column column : columns) {
      double lower = column.integer() ? Math.ceil(column.lower() - 1e-7) : column.lower();
      double upper = column.integer() ? Math.floor(column.upper() + 1e-7) : column.upper();
      if (lower > upper) {
        return Solution.infeasible();
      }
      rounded.add(new Column(lower + 0.0, upper, column.cost(), column.integer()));
    }
    return solveMilp(new LinearProgram(rounded, rows), gap);
  }

  /** Without costs a program cannot be unbounded, so its status tells the two cases apart. */
  private Solution unboundedIfFeasible(boolean integral) {
    int[] all = IntStream.range(0, columns.size()).toArray();
    double[] costs = columns.stream().mapToDouble(Column::cost).toArray();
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

  private static Row.Builder entriesExcept(Row row, int column) {
    Row.Builder entries = Row.builder();
    for (int k = 0; k < row.size(); k++) {
      if (row.column(k) != column) {
        entries.add(row.column(k), row.value(k));
      }
    }
    return entries;
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the model is closed");
    }
  }

  private void checkPositions(int[] positions, int size) {
    checkOpen();
    for (int k = 0; k < positions.length; k++) {
      Objects.checkIndex(positions[k], size);
      if (k > 0 && positions[k] <= positions[k - 1]) {
        throw new IllegalArgumentException(
            "positions must increase, but " + positions[k] + " follows " + positions[k - 1]);
      }
    }
  }

  private static void checkLength(int[] positions, double[] values) {
    if (positions.length != values.length) {
      throw new IllegalArgumentException(
          "there are " + positions.length + " positions and " + values.length + " values");
    }
  }

  private static void checkRanges(int[] positions, double[] lower, double[] upper) {
    checkLength(positions, lower);
    checkLength(positions, upper);
    for (int k = 0; k < positions.length; k++) {
      Row.checkRange(lower[k], upper[k]);
      checkSize(lower[k], upper[k]);
    }
  }

  private static void checkSize(Column column) {
    checkSize(column.lower(), column.upper());
    checkCost(column.cost());
  }

  private static void checkSize(double lower, double upper) {
    if (lower >= HUGE || upper <= -HUGE) {
      throw new IllegalArgumentException(
          "the bounds " + lower + " and " + upper + " demand a size of 1e20 or more");
    }
  }

  private static void checkCost(double cost) {
    if (!(Math.abs(cost) < HUGE)) {
      throw new IllegalArgumentException("a cost is " + cost + "; its size must be below 1e20");
    }
  }
}
