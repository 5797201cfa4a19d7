package io.dasddp.core.spi;

import java.io.Serializable;
import java.util.List;

/**
 * Runs tasks in workspaces that have all seen the same updates. One thread uses it at a time.
 *
 * @param <W> the workspace
 */
public interface Workers<W> extends AutoCloseable {
  /** A change to a workspace. No task runs in a workspace while it is applied. */
  interface Update<W> extends Serializable {
    void apply(W workspace);
  }

  /** A piece of work. It may be run again, in another workspace, if its worker is lost. */
  interface Task<W, R extends Serializable> extends Serializable {
    /**
     * Tasks of one lane use the same warm model, so they run in order and, if possible, in one
     * place.
     */
    int lane();

    R run(W workspace);
  }

  /** Applies an update to the local workspace now, and to every other before its next task. */
  void update(Update<W> update);

  /** Returns the tasks' results in order. If some throw, it rethrows the exception of the first. */
  <R extends Serializable> List<R> run(List<? extends Task<W, R>> tasks);

  @Override
  void close();
}
