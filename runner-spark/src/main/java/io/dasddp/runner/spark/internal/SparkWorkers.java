package io.dasddp.runner.spark.internal;

import io.dasddp.api.plugin.Settings;
import io.dasddp.core.spi.Site;
import io.dasddp.core.spi.Workers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the log of updates, and joins the cluster at the first round, where a stop can end the
 * wait.
 *
 * @param <W> the workspace
 */
final class SparkWorkers<W extends AutoCloseable> implements Workers<W> {
  private final Site<W> site;
  private final Settings settings;
  private final List<Update<W>> log = new ArrayList<>();
  private @Nullable DriverSession session;

  SparkWorkers(Site<W> site, Settings settings) {
    this.site = site;
    this.settings = settings;
  }

  @Override
  public void update(Update<W> update) {
    update.apply(site.local());
    log.add(update);
  }

  @Override
  @SuppressWarnings("unchecked") // Each result is what its task returned.
  public <R extends Serializable> List<R> run(List<? extends Task<W, R>> tasks) {
    if (tasks.isEmpty()) {
      return List.of();
    }
    site.stop().check();
    if (session == null) {
      session = new DriverSession(Cluster.connect(settings, site.threads(), site.stop()), site);
    }
    return (List<R>) session.round(tasks, log);
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
    }
  }
}
