package io.dasddp.tck.internal.rule;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.milp.MilpModel;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Waits for solves that have a time limit. A solve that ignores its limit may never end, so the kit
 * leaves it behind and starts no other of its kind.
 */
public final class Watchdog {
  /** Far longer than any prompt reaction takes, even on a busy machine. */
  private static final double GRACE_SECONDS = 15;

  private final double grace;
  private volatile @Nullable Future<?> runaway;

  public Watchdog() {
    this(GRACE_SECONDS);
  }

  /** Creates a watchdog that lets a solve overrun its limit by some seconds. */
  public Watchdog(double grace) {
    this.grace = grace;
  }

  /** Runs a solve on another thread, and asks it to stop if it overruns. */
  public <T> T await(double limit, Callable<T> solve, Runnable stop) {
    require(runaway == null, "it was not tried, since an earlier solve ignored its time limit");
    Future<T> work = Threads.start(solve);
    if (!Threads.endsWithin(work, limit + grace)) {
      runaway = work;
      stop.run();
      throw new Violation(
          "a solve limited to " + limit + " seconds had not ended " + grace + " seconds later");
    }
    return Threads.await(work);
  }

  /** Returns whether a solve has been left behind. */
  public boolean overran() {
    return runaway != null;
  }

  /**
   * Closes the model of the solve that was left behind, once that ends: sooner could crash the JVM.
   */
  public void closeLater(MilpModel model) {
    Future<?> solve = Objects.requireNonNull(runaway);
    Future<?> unused =
        Threads.start(
            () -> {
              try (model) {
                return solve.get();
              }
            });
  }
}
