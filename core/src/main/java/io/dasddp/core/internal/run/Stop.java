package io.dasddp.core.internal.run;

import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Solution;
import io.dasddp.core.spi.StopSignal;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The time limit and the caller's stop request. It is thread-safe. */
public final class Stop implements StopSignal, AutoCloseable {
  /** Unwinds the work in hand. What was finished before it stays valid. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Stopped() {
      super("training was stopped", null, false, false);
    }
  }

  /** The share of a time limit that is kept for evaluating the policy. */
  public static final double RESERVE = 0.25;

  private static final long POLL_NANOS = 20_000_000;

  private final long start = System.nanoTime();
  private final double limit;
  private final BooleanSupplier request;
  private final Set<MilpModel> solving = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean watched = new AtomicBoolean();
  private volatile double share = 1;
  private volatile boolean requested;
  private volatile boolean closed;

  public Stop(double limit, BooleanSupplier request) {
    this.limit = limit;
    this.request = request;
  }

  /** Returns a stop that never comes. */
  public static Stop never() {
    return new Stop(Double.POSITIVE_INFINITY, () -> false);
  }

  /** Makes the time run out at a share of the limit, until it is set again. */
  public void allow(double share) {
    this.share = share;
  }

  /** Lets some work run on into the time that is kept in reserve. */
  public void withWholeLimit(Runnable work) {
    double before = share;
    share = 1;
    try {
      work.run();
    } finally {
      share = before;
    }
  }

  /** Returns whether a time limit is so near that only evaluating the policy is left to do. */
  public boolean isInReserve() {
    return seconds() >= (1 - RESERVE) * limit;
  }

  public double seconds() {
    return (System.nanoTime() - start) * 1e-9;
  }

  public double secondsLeft() {
    return Math.max(0, share * limit - seconds());
  }

  @Override
  public boolean requested() {
    if (!requested && request.getAsBoolean()) {
      requested = true;
    }
    return requested;
  }

  /** Throws {@link Stopped} if the time is up or a stop was requested. */
  @Override
  public void check() {
    if (requested() || secondsLeft() == 0) {
      throw new Stopped();
    }
  }

  /** Solves an LP relaxation to the end, or throws {@link Stopped}. */
  public Solution relax(MilpModel model) {
    check();
    return finished(model.relax(limits(Limits.NONE.gap())));
  }

  /** Solves a MILP to the end, or throws {@link Stopped}. */
  public Solution solve(MilpModel model) {
    check();
    return finished(attempt(model, Limits.NONE.gap()));
  }

  /** Solves a MILP to a gap, or as far as the time and the stop request allow. */
  public Solution attempt(MilpModel model, double gap) {
    if (!watched.getAndSet(true)) {
      Thread watcher = new Thread(this::watch, "dasddp-stop");
      watcher.setDaemon(true);
      watcher.start();
    }
    solving.add(model);
    try {
      return model.solve(limits(gap));
    } finally {
      solving.remove(model);
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  private Limits limits(double gap) {
    return new Limits(secondsLeft(), gap);
  }

  private static Solution finished(Solution solution) {
    if (solution.status() == Solution.Status.TIME_LIMIT
        || solution.status() == Solution.Status.INTERRUPTED) {
      throw new Stopped();
    }
    return solution;
  }

  private void watch() {
    while (!closed) {
      LockSupport.parkNanos(POLL_NANOS);
      if (requested()) {
        solving.forEach(MilpModel::interrupt);
      }
    }
  }
}
