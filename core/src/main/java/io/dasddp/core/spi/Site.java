package io.dasddp.core.spi;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/**
 * What a runner needs to start workers.
 *
 * @param <W> the workspace that tasks run in: warm models and everything they depend on
 * @param local the caller's own workspace, which the caller closes
 * @param replica builds an equal workspace in another JVM, before any update
 * @param threads how many tasks may run at once in one JVM
 * @param loader the class loader that holds the plugins
 * @param pluginJars the jars of the plugin path, which other JVMs need too
 * @param stop says when running tasks should be abandoned
 */
public record Site<W extends AutoCloseable>(
    W local,
    Replica<W> replica,
    int threads,
    ClassLoader loader,
    List<Path> pluginJars,
    StopSignal stop) {
  /** Builds a workspace, finding plugins through the thread's context class loader. */
  @FunctionalInterface
  public interface Replica<W> extends Serializable {
    /** The stop comes when the run is cancelled, and the workspace is not used after that. */
    W build(StopSignal stop);
  }
}
