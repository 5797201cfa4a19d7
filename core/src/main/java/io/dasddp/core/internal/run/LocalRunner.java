package io.dasddp.core.internal.run;

import io.dasddp.api.plugin.Settings;
import io.dasddp.core.spi.Runner;
import io.dasddp.core.spi.Site;
import io.dasddp.core.spi.Workers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs tasks on threads of this JVM. */
public final class LocalRunner implements Runner {
  public static final String ID = "local";

  /** For ServiceLoader. */
  public LocalRunner() {}

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Threads of this process";
  }

  @Override
  public int priority() {
    return 100;
  }

  @Override
  public <W extends AutoCloseable> Workers<W> start(Site<W> site, Settings settings) {
    return new LocalWorkers<>(site);
  }

  private static final class LocalWorkers<W extends AutoCloseable> implements Workers<W> {
    private final W workspace;
    private final WorkerPool pool;

    LocalWorkers(Site<W> site) {
      this.workspace = site.local();
      this.pool = new WorkerPool(site.threads(), site.loader());
    }

    @Override
    public void update(Update<W> update) {
      update.apply(workspace);
    }

    @Override
    public <R extends Serializable> List<R> run(List<? extends Task<W, R>> tasks) {
      Map<Integer, List<Integer>> byLane = new LinkedHashMap<>();
      for (int k = 0; k < tasks.size(); k++) {
        byLane.computeIfAbsent(tasks.get(k).lane(), lane -> new ArrayList<>()).add(k);
      }
      List<List<Integer>> lanes = List.copyOf(byLane.values());
      List<R> results = new ArrayList<>(Collections.nCopies(tasks.size(), null));
      pool.forEach(
          lanes.size(),
          lane -> {
            for (int k : lanes.get(lane)) {
              results.set(k, tasks.get(k).run(workspace));
            }
          });
      return results;
    }

    @Override
    public void close() {
      pool.close();
    }
  }
}
