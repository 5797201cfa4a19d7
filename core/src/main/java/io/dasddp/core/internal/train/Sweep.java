package io.dasddp.core.internal.train;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.policy.Simulation;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.SweepPoint;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.spi.StopSignal;
import io.dasddp.core.spi.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Trains several policies for one model side by side, and simulates each on the same paths. */
public final class Sweep {
  /** The workspace of a sweep: all that its points share. */
  private record Shared(Model model, StopSignal stop) implements AutoCloseable {
    @Override
    public void close() {}
  }

  private record Training(int lane, TrainingOptions options)
      implements Workers.Task<Shared, RunSummary> {
    @Override
    public RunSummary run(Shared shared) {
      return Engine.run(shared.model, options.withStopRequest(shared.stop::requested));
    }
  }

  private Sweep() {}

  /** The first point's options choose the runner and the number of threads. */
  public static List<SweepPoint> run(Model model, List<TrainingOptions> points, SamplePaths paths) {
    if (points.isEmpty()) {
      throw new InvalidInputException("a sweep needs at least one point");
    }
    List<ChosenPlugins> choices = points.stream().map(ChosenPlugins::of).toList();
    TrainingOptions first = points.get(0);
    int threads = Math.max(1, first.threads() / points.size());
    List<Training> tasks =
        IntStream.range(0, points.size())
            .mapToObj(
                k -> new Training(k, ChosenPlugins.forWorker(points.get(k)).withThreads(threads)))
            .toList();
    List<RunSummary> summaries;
    try (Stop stop = new Stop(Double.POSITIVE_INFINITY, first.stopRequest());
        Workers<Shared> workers =
            choices
                .get(0)
                .start(new Shared(model, stop), remote -> new Shared(model, remote), first, stop)) {
      summaries = workers.run(tasks);
    } catch (Stop.Stopped e) {
      return List.of();
    }
    List<SweepPoint> sweep = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      Result result = new TrainingResult(model, points.get(k), summaries.get(k));
      if (first.stopRequest().getAsBoolean()) {
        break;
      }
      Simulation simulation = result.policy().simulate(paths);
      // Figures over only some of the paths could not be compared with the others.
      if (!first.stopRequest().getAsBoolean()) {
        sweep.add(new SweepPoint(points.get(k), result, simulation));
      }
    }
    return List.copyOf(sweep);
  }
}
