package io.dasddp.runner.spark.internal;

import io.dasddp.core.spi.Site;
import io.dasddp.core.spi.StopSignal;
import io.dasddp.core.spi.Workers;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/** The workspace that one run keeps in an executor between Spark tasks. */
final class Resident {
  /** By run. Its monitor also guards every resident's comings and goings. */
  private static final Map<Long, Resident> ALL = new HashMap<>();

  private final Set<TaskContext> visitors = ConcurrentHashMap.newKeySet();
  private final Map<Integer, Object> lanes = new ConcurrentHashMap<>();
  private final ReadWriteLock use = new ReentrantReadWriteLock();
  private final StopSignal stop = this::stopped;
  private volatile boolean cancelled;
  private volatile boolean evicted;
  private volatile @Nullable AutoCloseable workspace;
  private int applied;

  private Resident() {}

  /** Returns a run's resident, which stays open until the task leaves. */
  static Resident enter(long run, TaskContext task) {
    synchronized (ALL) {
      Resident resident = ALL.get(run);
      if (resident == null || resident.stopped()) {
        if (resident != null) {
          resident.evict();
        }
        resident = new Resident();
        ALL.put(run, resident);
      }
      resident.visitors.add(task);
      return resident;
    }
  }

  /** Frees the workspaces of the runs that have ended, each once its last task has left. */
  static void evict(Roster roster) {
    synchronized (ALL) {
      for (long run : List.copyOf(ALL.keySet())) {
        if (roster.hasEnded(run)) {
          Objects.requireNonNull(ALL.remove(run)).evict();
        }
      }
    }
  }

  private void evict() {
    evicted = true;
    closeIfUnused();
  }

  void leave(TaskContext task) {
    synchronized (ALL) {
      visitors.remove(task);
      closeIfUnused();
    }
  }

  /** Returns whether the run was cancelled here, after which the workspace is of no use. */
  boolean stopped() {
    if (!cancelled && abandoned()) {
      cancelled = true;
    }
    return cancelled;
  }

  /** Builds and updates the workspace. It returns false if the bundle's updates start too late. */
  synchronized boolean catchUp(Bundle bundle, ClassLoader loader) {
    if (applied < bundle.from()) {
      return false;
    }
    if (workspace == null) {
      Site.Replica<AutoCloseable> replica = bundle.replica().open(loader);
      workspace = replica.build(stop);
    }
    if (applied < bundle.to()) {
      List<Workers.Update<AutoCloseable>> updates = bundle.updates().open(loader);
      use.writeLock().lock();
      try {
        for (; applied < bundle.to(); applied++) {
          updates.get(applied - bundle.from()).apply(Objects.requireNonNull(workspace));
        }
      } finally {
        use.writeLock().unlock();
      }
    }
    return true;
  }

  /** Runs a task beside those of other lanes. A repeated or speculative task may share its lane. */
  Serializable run(Workers.Task<AutoCloseable, ?> task) {
    use.readLock().lock();
    try {
      synchronized (lanes.computeIfAbsent(task.lane(), lane -> new Object())) {
        stop.check();
        return task.run(Objects.requireNonNull(workspace));
      }
    } finally {
      use.readLock().unlock();
    }
  }

  private boolean abandoned() {
    return evicted || visitors.stream().anyMatch(TaskContext::isInterrupted);
  }

  private void closeIfUnused() {
    if (!evicted || !visitors.isEmpty()) {
      return;
    }
    AutoCloseable closing = workspace;
    if (closing == null) {
      return;
    }
    try {
      closing.close();
    } catch (Exception e) {
      // The task in hand may belong to another run, which should not fail for this.
      System.getLogger(Resident.class.getName())
          .log(System.Logger.Level.WARNING, "a workspace could not be freed", e);
    }
  }
}
