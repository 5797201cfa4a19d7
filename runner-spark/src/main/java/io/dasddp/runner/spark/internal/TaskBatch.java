package io.dasddp.runner.spark.internal;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.SolverException;
import io.dasddp.core.spi.Workers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;

/**
 * Some of a round's tasks, with what an executor needs to run them.
 *
 * @param number that of the run
 * @param plugins the names of the shipped plugin jars
 * @param replica holds the {@code Site.Replica}
 * @param from how many updates the executor is thought to have applied
 * @param to how many it must have applied
 * @param updates holds the list of those in between
 * @param tasks holds the list of tasks
 */
record TaskBatch(
    long number,
    ActiveRuns activeRuns,
    List<String> plugins,
    Payload replica,
    int from,
    int to,
    Payload updates,
    Payload tasks)
    implements Job.Work {
  @Override
  public byte[] run() {
    ExecutorWorkspace.evict(activeRuns);
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    ClassLoader loader = PluginLoaders.of(plugins, before);
    thread.setContextClassLoader(loader);
    TaskContext task = TaskContext.get();
    ExecutorWorkspace workspace = ExecutorWorkspace.enter(number, task);
    try {
      return encode(answer(workspace, loader));
    } finally {
      workspace.leave(task);
      thread.setContextClassLoader(before);
    }
  }

  /** Returns a failure as a value, since Spark would wrap it and try the task again in vain. */
  private BatchReply answer(ExecutorWorkspace workspace, ClassLoader loader) {
    List<Serializable> results = new ArrayList<>();
    Throwable failure = null;
    try {
      if (workspace.catchUp(this, loader)) {
        List<Workers.Task<AutoCloseable, ?>> list = tasks.open(loader);
        for (Workers.Task<AutoCloseable, ?> task : list) {
          results.add(workspace.run(task));
        }
      }
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      failure = e;
    }
    String executor = SparkEnv.get().executorId();
    // Killing any task stops the whole workspace, so what the others made since is not reliable.
    return workspace.stopped()
        ? new BatchReply(executor, List.of(), null)
        : new BatchReply(executor, results, failure);
  }

  private static byte[] encode(BatchReply reply) {
    try {
      return Bytes.of(reply);
    } catch (SolverException e) {
      Throwable failure = reply.failure();
      Throwable plain = failure == null ? e : withoutCause(failure);
      return Bytes.of(new BatchReply(reply.executor(), List.of(), plain));
    }
  }

  /** Returns a stand-in for a failure that cannot be serialised, usually because of its cause. */
  private static Throwable withoutCause(Throwable failure) {
    RuntimeException plain =
        failure instanceof InvalidInputException
            ? new InvalidInputException(String.valueOf(failure.getMessage()))
            : new SolverException(
                failure instanceof SolverException
                    ? String.valueOf(failure.getMessage())
                    : failure.toString());
    plain.setStackTrace(failure.getStackTrace());
    return plain;
  }
}
