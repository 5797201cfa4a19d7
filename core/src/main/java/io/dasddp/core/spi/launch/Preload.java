package io.dasddp.core.spi.launch;

import com.google.inject.Guice;
import com.google.inject.Key;
import io.dasddp.api.SolverException;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.lp.Solvers;
import io.dasddp.core.internal.run.Stop;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;

/**
 * Loads on a spare core what a run will need, while the launcher parses its arguments and reads the
 * model. That is about half of a short run. It changes no result, and leaves any error to the run.
 */
public final class Preload {
  @Singleton
  static final class Wired {
    @Inject
    Wired() {}
  }

  private Preload() {}

  /** Starts to load the injector and the LP layer. */
  public static void engine() {
    start(
        () -> {
          Guice.createInjector(
                  binder -> binder.bind(new Key<List<String>>() {}).toInstance(List.of()))
              .getInstance(Wired.class);
          Solvers own =
              new Solvers(
                  program -> {
                    throw new SolverException("no backend");
                  },
                  true,
                  Integer.MAX_VALUE,
                  Stop.never());
          Column item = new Column(0, 1, -1, true);
          Row room = Row.builder().add(0, 2).add(1, 2).add(2, 2).atMost(3);
          own.solve(new LinearProgram(List.of(item, item, item), List.of(room)));
        });
  }

  /** Loads the chosen plugins and their native libraries while some other work runs. */
  public static <R> R pluginsDuring(TrainingOptions options, Supplier<R> work) {
    Thread loading = start(() -> ChosenPlugins.of(options));
    try {
      return work.get();
    } finally {
      // A process that ended now would leave half-unpacked libraries behind.
      try {
        loading.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static Thread start(Runnable work) {
    Thread thread = new Thread(work, "dasddp-preload");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((failed, leftToTheRun) -> {});
    thread.start();
    return thread;
  }
}
