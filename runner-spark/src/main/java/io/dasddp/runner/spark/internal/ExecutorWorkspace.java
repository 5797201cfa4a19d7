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
final class ExecutorWorkspace {
  /** By run. Its monitor also guards the tasks that enter and leave each. */
  private static final Map<Long, ExecutorWorkspace> ALL = new HashMap<>();

  private final Set<TaskContext> tasks = ConcurrentHashMap.newKeySet();
  private final Map<Integer, Object> lanes = new ConcurrentHashMap<>();
  private final ReadWriteLock use = new ReentrantReadWriteLock();
  private final StopSignal stop = this::stopped;
  private volatile boolean cancelled;
  private volatile boolean evicted;
  private volatile @Nullable AutoCloseable workspace;
  private int applied;

  private ExecutorWorkspace() {}

  /** Returns a run's workspace, which stays open until the task leaves. */
  static ExecutorWorkspace enter(long run, TaskContext task) {
    synchronized (ALL) {
      ExecutorWorkspace kept = ALL.get(run);
      if (kept == null || kept.stopped()) {
        if (kept != null) {
          kept.evict();
        }
        kept = new ExecutorWorkspace();
        ALL.put(run, kept);
      }
      kept.tasks.add(task);
      return kept;
    }
  }

  /** Frees the workspaces of the runs that have ended, each once its last task has left. */
  static void evict(ActiveRuns activeRuns) {
    synchronized (ALL) {
      for (long run : List.copyOf(ALL.keySet())) {
        if (activeRuns.hasEnded(run)) {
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
      tasks.remove(task);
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

  /** Builds and updates the workspace. It returns false if the batch's updates start too late. */
  synchronized boolean catchUp(TaskBatch batch, ClassLoader loader) {
    if (applied < batch.from()) {
      return false;
    }
    if (workspace == null) {
      Site.Replica<AutoCloseable> replica = batch.replica().open(loader);
      workspace = replica.build(stop);
    }
    if (applied < batch.to()) {
      List<Workers.Update<AutoCloseable>> updates = batch.updates().open(loader);
      use.writeLock().lock();
      try {
        for (; applied < batch.to(); applied++) {
          updates.get(applied - batch.from()).apply(Objects.requireNonNull(workspace));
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
    return evicted || tasks.stream().anyMatch(TaskContext::isInterrupted);
  }

  private void closeIfUnused() {
    if (!evicted || !tasks.isEmpty()) {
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
      System.getLogger(ExecutorWorkspace.class.getName())
          .log(System.Logger.Level.WARNING, "a workspace could not be freed", e);
    }
  }
}
