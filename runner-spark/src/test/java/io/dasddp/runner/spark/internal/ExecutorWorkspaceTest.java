package io.dasddp.runner.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.dasddp.core.spi.Site;
import io.dasddp.core.spi.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskContext$;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Threads stand in for the Spark tasks of one executor. */
class ExecutorWorkspaceTest {
  private static final ClassLoader LOADER = ExecutorWorkspaceTest.class.getClassLoader();

  private record Held(int lane, Runnable body) implements Workers.Task<AutoCloseable, String> {
    @Override
    public String run(AutoCloseable workspace) {
      body.run();
      return String.join("", ((Notebook) workspace).notes);
    }
  }

  @TempDir Path folder;

  @Test
  void aRunningTaskHoldsOffItsLaneAndUpdatesAndClosing() throws Exception {
    long run = ActiveRuns.begin();
    TaskContext task = TaskContext$.MODULE$.empty();
    ExecutorWorkspace kept = ExecutorWorkspace.enter(run, task);
    assertThat(kept.catchUp(batch(1, "b"), LOADER)).as("a gap in the updates").isFalse();
    assertThat(kept.catchUp(batch(0, "a"), LOADER)).isTrue();

    CompletableFuture<Void> started = new CompletableFuture<>();
    CompletableFuture<Void> release = new CompletableFuture<>();
    new Thread(
            () ->
                kept.run(
                    new Held(
                        0,
                        () -> {
                          started.complete(null);
                          release.join();
                        })))
        .start();
    started.join();
    assertThat(kept.run(new Held(1, () -> {}))).as("another lane").isEqualTo("a");
    Thread sameLane = heldOff(() -> kept.run(new Held(0, () -> {})));
    Thread update = heldOff(() -> kept.catchUp(batch(0, "a", "b"), LOADER));
    release.complete(null);
    sameLane.join();
    update.join();
    assertThat(kept.run(new Held(0, () -> {}))).isEqualTo("ab");

    ActiveRuns.end(run);
    ExecutorWorkspace.evict(ActiveRuns.now());
    assertThat(folder).isEmptyDirectory();
    kept.leave(task);
    assertThat(folder).isDirectoryContaining("glob:**/closed-*");
  }

  private static Thread heldOff(Runnable body) throws InterruptedException {
    Thread thread = new Thread(body);
    thread.start();
    thread.join(300);
    assertThat(thread.isAlive()).isTrue();
    return thread;
  }

  private TaskBatch batch(int from, String... notes) {
    String name = folder.toString();
    Site.Replica<Notebook> replica = stop -> new Notebook(Path.of(name), stop);
    return new TaskBatch(
        0,
        ActiveRuns.now(),
        List.of(),
        new Payload(replica, null),
        from,
        from + notes.length,
        new Payload(Stream.of(notes).map(Notebook.Note::new).toList(), null),
        new Payload(List.of(), null));
  }
}
