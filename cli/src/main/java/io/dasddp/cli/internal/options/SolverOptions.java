package io.dasddp.cli.internal.options;

import io.dasddp.api.training.TrainingOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The backend and when to stop, which every way of solving a model shares. */
public final class SolverOptions {
  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "highs, scip or cplex. Default: the usable one of highest priority.")
  @Nullable String solver;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "The gap that counts as optimal, relative to max(1, |bound|). Default: 1e-6.")
  @Nullable Double gap;

  @Option(names = "--time-limit", paramLabel = "S", description = "Stop after S seconds.")
  @Nullable Double timeLimit;

  @Mixin PluginOptions plugins = new PluginOptions();

  public TrainingOptions applyTo(TrainingOptions options) {
    TrainingOptions result = plugins.applyTo(options);
    result = solver == null ? result : result.withSolver(solver);
    result = gap == null ? result : result.withGap(gap);
    return timeLimit == null ? result : result.withTimeLimit(timeLimit);
  }
}
