package io.dasddp.runner.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.dasddp.api.model.Model;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.spi.Workers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.apache.spark.SparkContext$;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the figures of docs/spark.md. Maven runs it only when -Dtest names it. */
class SparkBenchmark {
  private static final int ROUNDS = 200;
  private static final TrainingOptions OPTIONS = TrainingOptions.robust(20).withThreads(1);

  @TempDir Path home;

  @Test
  void overhead() throws Exception {
    try (LoopbackCluster cluster = new LoopbackCluster(home)) {
      cluster.addWorker();
      cluster.addWorker();
      TrainingOptions spark = cluster.use(OPTIONS, 2);
      try (Workers<Notebook> workers = Notebook.start(spark, home, Stop.never())) {
        print("start of Spark and two executors: %.1f s", round(workers) / 1000);
        for (int block = 0; block < 3; block++) {
          double[] millis = new double[ROUNDS];
          Arrays.setAll(millis, k -> round(workers));
          Arrays.sort(millis);
          print(
              "empty rounds %d to %d: median %.1f ms, 90th percentile %.1f ms",
              block * ROUNDS + 1,
              (block + 1) * ROUNDS,
              millis[ROUNDS / 2],
              millis[ROUNDS * 9 / 10]);
        }
        // Sleeping needs no core, so this shows what executors with a machine each would gain.
        long start = System.nanoTime();
        for (int k = 0; k < 5; k++) {
          workers.run(
              Notebook.tasks(
                  16,
                  (notebook, lane) -> {
                    Thread.sleep(50);
                    return lane;
                  }));
        }
        print(
            "round of 16 tasks that sleep 50 ms: %.0f ms", (System.nanoTime() - start) * 1e-6 / 5);
      }
      Model quick = Models.covering(6, 2, 16);
      double optimum = Dasddp.train(quick, OPTIONS).bound();
      Dasddp.train(quick, spark);
      train("quick model, 1 thread", quick, OPTIONS, optimum);
      train("quick model, 2 executors", quick, spark, optimum);
    }
  }

  @Test
  void speedUp() throws Exception {
    Model slow = Models.covering(16, 5, 32);
    double optimum = Dasddp.train(slow, OPTIONS.withThreads(2)).bound();
    train("slow model, 1 thread", slow, OPTIONS, optimum);
    train("slow model, 2 threads", slow, OPTIONS.withThreads(2), optimum);
    try (LoopbackCluster cluster = new LoopbackCluster(home)) {
      for (int executors = 1; executors <= 2; executors++) {
        cluster.addWorker();
        TrainingOptions spark = cluster.use(OPTIONS, executors);
        Dasddp.train(Models.covering(6, 2, 16), spark);
        int before = jobs();
        train("slow model, " + executors + " executors", slow, spark, optimum);
        print("  in %d Spark jobs", jobs() - before);
      }
    }
  }

  /** Returns the milliseconds of a round of 16 empty tasks after an update of 1 kB. */
  private static double round(Workers<Notebook> workers) {
    long start = System.nanoTime();
    workers.update(new Notebook.Note("x".repeat(1000)));
    workers.run(Notebook.tasks(16, (notebook, lane) -> lane));
    return (System.nanoTime() - start) * 1e-6;
  }

  private static void train(String what, Model model, TrainingOptions options, double optimum) {
    Result result = Dasddp.train(model, options);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound()).isCloseTo(optimum, withinPercentage(1e-4));
    print(
        "%s: %.2f s, %s",
        what, result.seconds(), result.history().get(result.history().size() - 1));
  }

  private static int jobs() {
    return SparkContext$.MODULE$.getActive().get().dagScheduler().numTotalJobs();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
