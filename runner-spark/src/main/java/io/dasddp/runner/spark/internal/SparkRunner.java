package io.dasddp.runner.spark.internal;

import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.spi.Runner;
import io.dasddp.core.spi.Site;
import io.dasddp.core.spi.Workers;
import java.util.List;
import java.util.Optional;

/** The provider. It names no class of Spark, so that listing it neither needs nor starts Spark. */
public final class SparkRunner implements Runner {
  static final Setting<String> MASTER =
      Setting.text(
          "master",
          "The master's URL, such as spark://HOST:7077; auto is that of spark-submit, or else this process",
          "auto");
  static final Setting<String> HOST =
      Setting.text(
          "host",
          "The address at which this process listens to executors; auto lets Spark choose",
          "127.0.0.1");
  static final Setting<Integer> EXECUTORS =
      Setting.integer(
          "executors", "How many executors to wait for before starting", 1, 1, Integer.MAX_VALUE);
  static final Setting<Integer> WAIT =
      Setting.integer(
          "wait", "Seconds to wait for the master or for executors", 120, 1, Integer.MAX_VALUE);
  static final Setting<String> LOG =
      Setting.choice(
          "log", "How much Spark logs on standard error", "off", "error", "warn", "info", "debug");

  /** For ServiceLoader. */
  public SparkRunner() {}

  @Override
  public String id() {
    return "spark";
  }

  @Override
  public String description() {
    return "Executors of an Apache Spark cluster";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MASTER, HOST, EXECUTORS, WAIT, LOG);
  }

  @Override
  public Optional<String> whyUnusable(Settings settings) {
    return SparkRunner.class.getResource("/org/apache/spark/SparkContext.class") == null
        ? Optional.of("Spark is not on the class path; add spark-core_2.13, or use spark-submit")
        : Optional.empty();
  }

  @Override
  public <W extends AutoCloseable> Workers<W> start(Site<W> site, Settings settings) {
    return new SparkWorkers<>(site, settings);
  }
}
