package io.dasddp.cli.internal.options;

import io.dasddp.api.training.TrainingOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to train, whatever the attitude. */
public final class EngineOptions {
  @Option(
      names = "--scheme",
      paramLabel = "C|R|S|D",
      description = "The approximation scheme. Default: S, or C when receptive.")
  @Nullable String scheme;

  @Option(
      names = "--cuts",
      paramLabel = "ID,...",
      split = ",",
      hideParamSyntax = true,
      description =
          "benders, lifted, integer, strengthened, lagrangian, disjunctive. Default: chosen for the model.")
  List<String> cuts = new ArrayList<>();

  @Option(
      names = "--precision",
      paramLabel = "STEP",
      description = "Binarise continuous states on a grid of this step (engine.precision).")
  @Nullable Double precision;

  @Mixin SolverOptions solver = new SolverOptions();

  @Option(names = "--iterations", paramLabel = "N", description = "Stop after N iterations.")
  @Nullable Integer iterations;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the sampling. Default: 0.")
  long seed;

  @Option(
      names = "--runner",
      paramLabel = "local|spark",
      description = "Where the work runs. Default: local.")
  @Nullable String runner;

  public TrainingOptions applyTo(TrainingOptions options) {
    TrainingOptions result =
        solver.applyTo(options).withSeed(seed).withCuts(cuts.toArray(String[]::new));
    result = scheme == null ? result : result.withScheme(scheme);
    result =
        precision == null ? result : result.withSetting("engine.precision", precision.toString());
    result = iterations == null ? result : result.withIterationLimit(iterations);
    result = threads == null ? result : result.withThreads(threads);
    return runner == null ? result : result.withRunner(runner);
  }
}
