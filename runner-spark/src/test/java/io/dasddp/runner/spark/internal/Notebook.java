package io.dasddp.runner.spark.internal;

import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.spi.StopSignal;
import io.dasddp.core.spi.Workers;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** A workspace that remembers its updates, and leaves files to show what happened to it. */
final class Notebook implements AutoCloseable {
  interface Action<R> extends Serializable {
    R on(Notebook notebook, int lane) throws Exception;
  }

  record Task<R extends Serializable>(int lane, Action<R> action)
      implements Workers.Task<Notebook, R> {
    @Override
    public R run(Notebook notebook) {
      try {
        return action.on(notebook, lane);
      } catch (RuntimeException e) {
        throw e;
      } catch (Exception e) {
        throw new AssertionError(e);
      }
    }
  }

  record Note(String text) implements Workers.Update<Notebook> {
    @Override
    public void apply(Notebook notebook) {
      notebook.notes.add(text);
    }
  }

  final String id = UUID.randomUUID().toString();
  final List<String> notes = new ArrayList<>();
  final Path folder;
  final StopSignal stop;

  Notebook(Path folder, StopSignal stop) {
    this.folder = folder;
    this.stop = stop;
  }

  static Workers<Notebook> start(TrainingOptions options, Path folder, Stop stop) {
    String name = folder.toString();
    return ChosenPlugins.of(options)
        .start(new Notebook(folder, stop), own -> new Notebook(Path.of(name), own), options, stop);
  }

  static <R extends Serializable> List<Task<R>> tasks(int lanes, Action<R> action) {
    return IntStream.range(0, lanes).mapToObj(lane -> new Task<>(lane, action)).toList();
  }

  @Override
  public void close() throws IOException {
    Files.createFile(folder.resolve("closed-" + id));
  }
}
