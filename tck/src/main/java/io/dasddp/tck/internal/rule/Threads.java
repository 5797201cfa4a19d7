package io.dasddp.tck.internal.rule;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs parts of a check on other threads, which never keep the JVM alive. */
public final class Threads {
  private static final long STACK_BYTES = 64L << 20;
  private static final int AT_ONCE = 4;

  private Threads() {}

  public static <T> Future<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "dasddp-tck", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /** Waits for some work, and throws a {@link Violation} if it failed. */
  public static <T> T await(Future<T> work) {
    try {
      return work.get();
    } catch (ExecutionException e) {
      throw new Violation(Violation.describe(Objects.requireNonNull(e.getCause())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Violation("the check was interrupted");
    }
  }

  static boolean endsWithin(Future<?> work, double seconds) {
    try {
      work.get((long) (1000 * seconds), TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException e) {
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Runs some work on several threads at once, giving each its number, and waits for all. */
  public static void together(IntConsumer work) {
    CyclicBarrier ready = new CyclicBarrier(AT_ONCE);
    List<Future<Optional<String>>> runs =
        IntStream.range(0, AT_ONCE)
            .mapToObj(
                number ->
                    start(
                        () -> {
                          ready.await();
                          try {
                            work.accept(number);
                            return Optional.<String>empty();
                          } catch (RuntimeException e) {
                            return Optional.of(Violation.describe(e));
                          }
                        }))
            .toList();
    for (Optional<String> finding : runs.stream().map(Threads::await).toList()) {
      if (finding.isPresent()) {
        throw new Violation("with " + AT_ONCE + " threads at once, " + finding.get());
      }
    }
  }
}
