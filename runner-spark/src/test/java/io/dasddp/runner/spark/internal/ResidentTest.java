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
class ResidentTest {
  private static final ClassLoader LOADER = ResidentTest.class.getClassLoader();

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
    long run = Roster.begin();
    TaskContext task = TaskContext$.MODULE$.empty();
    Resident resident = Resident.enter(run, task);
    assertThat(resident.catchUp(bundle(1, "b"), LOADER)).as("a gap in the updates").isFalse();
    assertThat(resident.catchUp(bundle(0, "a"), LOADER)).isTrue();

    CompletableFuture<Void> started = new CompletableFuture<>();
    CompletableFuture<Void> release = new CompletableFuture<>();
    new Thread(
            () ->
                resident.run(
                    new Held(
                        0,
                        () -> {
                          started.complete(null);
                          release.join();
                        })))
        .start();
    started.join();
    assertThat(resident.run(new Held(1, () -> {}))).as("another lane").isEqualTo("a");
    Thread sameLane = heldOff(() -> resident.run(new Held(0, () -> {})));
    Thread update = heldOff(() -> resident.catchUp(bundle(0, "a", "b"), LOADER));
    release.complete(null);
    sameLane.join();
    update.join();
    assertThat(resident.run(new Held(0, () -> {}))).isEqualTo("ab");

    Roster.end(run);
    Resident.evict(Roster.now());
    assertThat(folder).isEmptyDirectory();
    resident.leave(task);
    assertThat(folder).isDirectoryContaining("glob:**/closed-*");
  }

  private static Thread heldOff(Runnable body) throws InterruptedException {
    Thread thread = new Thread(body);
    thread.start();
    thread.join(300);
    assertThat(thread.isAlive()).isTrue();
    return thread;
  }

  private Bundle bundle(int from, String... notes) {
    String name = folder.toString();
    Site.Replica<Notebook> replica = stop -> new Notebook(Path.of(name), stop);
    return new Bundle(
        0,
        Roster.now(),
        List.of(),
        new Parcel(replica, null),
        from,
        from + notes.length,
        new Parcel(Stream.of(notes).map(Notebook.Note::new).toList(), null),
        new Parcel(List.of(), null));
  }
}
